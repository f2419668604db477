; regrouped
[
  (self_expression) (navigation_expression) (call_expression) (constructor_expression)
  (postfix_expression) (prefix_expression) (tuple_expression) (array_literal) (dictionary_literal)
  (line_string_literal) (multi_line_string_literal) (raw_string_literal) (integer_literal)
  (hex_literal) (real_literal) (boolean_literal) (macro_invocation) (try_expression)
  (await_expression) (additive_expression) (multiplicative_expression) (bitwise_operation)
  (range_expression) (as_expression) (check_expression) (nil_coalescing_expression)
  (comparison_expression) (equality_expression) (infix_expression) (conjunction_expression)
  (disjunction_expression) (ternary_expression)
] @expression
((simple_identifier) @expression (#not-has-parent? @expression navigation_suffix value_argument_label parameter))

([(statements (_) @statement @effect) (source_file (_) @statement @effect)] @_
  (#not-kind-eq? @statement
    property_declaration function_declaration class_declaration if_statement guard_statement
    for_statement while_statement repeat_while_statement do_statement switch_statement))
(lambda_literal) @lambda
[(assignment) (control_transfer_statement)] @void

; The grammar takes `!(a)` for a call.
[(prefix_expression operation: (bang)) (call_expression . (bang))] @negation
(call_expression . (bang) (call_suffix (value_arguments) @group) @group) @_
[(equality_expression) (comparison_expression)] @comparison
((infix_expression op: (_) @_operator) @comparison (#any-of? @_operator "!=" "!==" "==" "===" "<=" ">="))
(tuple_expression !name . value: (_) .) @group

[(import_declaration) (type_annotation) (type_arguments) (inheritance_specifier) (attribute)] @ignore
(as_expression) @cast
[(try_expression) (await_expression)] @prefixed
