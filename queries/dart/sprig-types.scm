; regrouped
([(decimal_integer_literal) (hex_integer_literal)] @typed (#set! gives int))
((decimal_floating_point_literal) @typed (#set! gives double))
((string_literal) @typed (#set! gives String))
((list_literal) @typed (#set! gives ":array"))
((set_or_map_literal (pair)) @typed (#set! gives ":map"))
([
  (true) (false) (equality_expression) (relational_expression) (logical_and_expression)
  (logical_or_expression) (type_test_expression) (unary_expression (prefix_operator (negation_operator)))
] @typed (#set! gives bool))
([(additive_expression (_) @value . (additive_operator)) (multiplicative_expression (_) @value . (multiplicative_operator))] @typed
  (#set! by arithmetic))
(type_cast_expression (type_cast (as_operator) . (_) @type.run)) @typed
(new_expression . (_) @type.run (#set! until arguments)) @typed
(parenthesized_expression . (_) @value.run (#set! until ")")) @typed
((await_expression (_) @value .) @typed (#set! by await))
(unary_expression (await_expression) @value) @typed
((selector (unconditional_assignable_selector (index_selector))) @typed @value.head (#set! by index))
(selector (unconditional_assignable_selector (identifier) @member)) @typed @value.head
(selector (argument_part)) @typed @callee.head

(initialized_variable_definition name: (_) @typed "=" . (_) @value.run (#set! until ","))
(initialized_identifier . (identifier) @typed "=" . (_) @value.run)
(static_final_declaration . (identifier) @typed "=" . (_) @value.run)
(for_loop_parts name: (_) @typed "in" (_) @value . (#set! by loop))
; A type is a row of siblings, as in `List`, `<int>` and `?`.
([
  (initialized_variable_definition (type_identifier) @type.run name: (_) @typed)
  (formal_parameter (type_identifier) @type.run name: (_) @typed)
  (for_loop_parts (type_identifier) @type.run name: (_) @typed)
  (getter_signature (type_identifier) @type.run name: (_) @typed)
  (declaration (type_identifier) @type.run (_ (_ . (identifier) @typed)))
] (#set! until "identifier get initialized_identifier_list static_final_declaration_list"))
(function_signature . [(type_identifier) (void_type)] @result.run name: (_) @typed (#set! until identifier))
