(expression) @expression
(member_access_expression expression: _ @expression)
(parenthesized_expression (_) @expression)
(expression_statement (_) @expression @statement @effect)
(assignment_expression) @void

(prefix_unary_expression "!") @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression) @group
((expression) @type_name (#lua-match? @type_name "^[%w_.]*%u[%w_.<>, ]*$"))

[(using_directive) (global_attribute) (base_list) (predefined_type)] @ignore
(type_argument_list (_) @ignore)
(_ type: (_) @ignore)
(as_expression right: (_) @ignore)
(is_expression right: (_) @ignore)

(binary_expression operator: ["+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>"]) @arithmetic
[(await_expression) (prefix_unary_expression ["&" "*"])] @prefixed
(lambda_expression) @lambda
[(as_expression) (is_expression)] @cast

; The value that ends a statement.
(variable_declarator "=" (_) @last_value)
(expression_statement (assignment_expression right: (_) @last_value))
(return_statement (_) @last_value)

[
  (invocation_expression)
  (object_creation_expression)
  (assignment_expression)
  (await_expression)
  (postfix_unary_expression)
  (prefix_unary_expression ["++" "--"])
] @standalone
