(expression) @expression
(member_access_expression expression: _ @expression)
(expression_statement (_) @expression @statement @effect)
(assignment_expression left: (_) @expression) @void

(prefix_unary_expression "!") @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression) @group

[(using_directive) (base_list) (predefined_type)] @ignore
(type_argument_list (_) @ignore)
(_ type: (_) @ignore)
(as_expression right: (_) @ignore)
(is_expression right: (_) @ignore)
