[(expression) (primary_expression)] @expression

(expression_statement (_) @statement @effect)
(assignment_expression) @void

(unary_expression operator: "!") @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression) @group
([(expression) (primary_expression)] @type_name (#lua-match? @type_name "^[%w_.]*%u[%w_.<>, ]*$"))

[(import_declaration) (package_declaration) (type_arguments)] @ignore
((type_identifier) @ignore (#not-has-parent? @ignore instanceof_expression))

(binary_expression operator: ["+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>" ">>>"]) @arithmetic
(lambda_expression) @lambda

; The value that ends a statement.
(variable_declarator value: (_) @last_value)
(expression_statement (assignment_expression right: (_) @last_value))
(return_statement (_) @last_value)

[(method_invocation) (object_creation_expression) (assignment_expression) (update_expression)] @standalone
