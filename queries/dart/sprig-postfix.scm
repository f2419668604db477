; regrouped
[
  (_literal) (this) (parenthesized_expression) (new_expression) (const_object_expression)
  (constructor_invocation) (function_expression) (switch_expression) (unary_expression)
  (postfix_expression) (additive_expression) (multiplicative_expression) (shift_expression)
  (bitwise_and_expression) (bitwise_or_expression) (bitwise_xor_expression) (relational_expression)
  (equality_expression) (logical_and_expression) (logical_or_expression) (if_null_expression)
  (type_cast_expression) (type_test_expression) (conditional_expression)
] @expression
([(identifier) (selector) (unconditional_assignable_selector)] @expression
  (#not-has-parent? @expression
    selector unconditional_assignable_selector conditional_assignable_selector cascade_selector
    cascade_section label formal_parameter))

(expression_statement . (_) @statement.run @effect.run (#set! until ";")) @_
[(assignment_expression) (throw_expression) (rethrow_expression)] @void

(unary_expression (prefix_operator (negation_operator))) @negation
[(equality_expression) (relational_expression)] @comparison
(parenthesized_expression) @group

[(import_or_export) (type_arguments) (annotation)] @ignore
(type_cast_expression) @cast
(function_expression) @lambda
(unary_expression (await_expression)) @prefixed
