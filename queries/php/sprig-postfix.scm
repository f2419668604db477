[(expression) (primary_expression)] @expression
(_ object: (_) @expression)
(subscript_expression . (_) @expression)
(cast_expression value: (_) @expression)
(function_call_expression function: [(variable_name) (member_call_expression)] @expression)
(update_expression (_) @expression)

(expression_statement (_) @statement @effect)
[
  (assignment_expression)
  (augmented_assignment_expression)
  (reference_assignment_expression)
  (throw_expression)
] @void

(unary_op_expression "!") @negation
(binary_expression operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">=" "instanceof"]) @comparison
(parenthesized_expression) @group

[(namespace_use_declaration) (use_declaration) (named_type) (primitive_type)] @ignore

(binary_expression operator: ["+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>"]) @arithmetic
(arrow_function) @lambda

; The value that ends a statement.
(expression_statement (assignment_expression right: (_) @last_value))
(return_statement (_) @last_value)
