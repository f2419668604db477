; regrouped
([(integer_literal) (hex_literal)] @typed (#set! gives ":integer"))
((real_literal) @typed (#set! gives ":float"))
([(line_string_literal) (multi_line_string_literal) (raw_string_literal)] @typed (#set! gives String))
((array_literal) @typed (#set! gives ":array"))
((dictionary_literal) @typed (#set! gives ":map"))
((range_expression) @typed (#set! gives ":iterable"))
([
  (boolean_literal) (equality_expression) (comparison_expression) (conjunction_expression)
  (disjunction_expression) (check_expression) (prefix_expression operation: (bang))
] @typed (#set! gives Bool))
([(additive_expression lhs: (_) @value) (multiplicative_expression lhs: (_) @value)] @typed (#set! by arithmetic))
((as_expression (as_operator) @_operator . (_) @type) @typed (#not-eq? @_operator "as?"))
(tuple_expression !name . value: (_) @value .) @typed
((try_expression (try_operator) @_operator expr: (_) @value) @typed (#not-contains? @_operator "?"))
(await_expression expr: (_) @value) @typed
(constructor_expression constructed_type: (_) @type) @typed
((navigation_expression . (_) @value (navigation_suffix (simple_identifier) @member)) @typed (#not-contains? @typed "?."))
(call_expression . (_) @callee (call_suffix [(value_arguments "(") (lambda_literal)])) @typed
((call_expression . (_) @value (call_suffix (value_arguments "["))) @typed (#not-contains? @typed "..") (#set! by index))

(property_declaration name: (pattern bound_identifier: (_) @typed) . "=" . (_) @value)
(for_statement item: (pattern bound_identifier: (_) @typed) collection: (_) @value (#set! by loop))
(_ name: (pattern bound_identifier: (_) @typed) . (type_annotation ":" . (_) @type))
[(parameter (simple_identifier) @typed . ":" (_) @type .) (lambda_parameter (simple_identifier) @typed . ":" (_) @type .)]
(parameter (simple_identifier) @typed . ":" (_) @type . "..." (#set! gives "[$self]"))
(function_declaration "func" . (simple_identifier) @typed "->" . (_) @result)
; The `!` of `String!` stands outside the type.
([
  (parameter (simple_identifier) @typed . ":" (_) @type . "!")
  (_ name: (pattern bound_identifier: (_) @typed) . (type_annotation ":" . (_) @type . "!"))
] (#set! gives "$self!"))
(function_declaration "func" . (simple_identifier) @typed "->" . (_) . "!" (#set! unknown true))

[(lambda_literal) (computed_property) (init_declaration)] @function
((function_declaration) @function (#set! result Void))
(function_declaration "->" . (_) @result) @function
