[(expression) (primary_expression)] @expression

(expression_statement (_) @statement @effect)
(assignment_expression) @void

(unary_expression operator: "!") @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression) @group

[(import_declaration) (package_declaration) (type_identifier) (type_arguments)] @ignore
