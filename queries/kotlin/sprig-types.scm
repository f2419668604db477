; regrouped
((number_literal) @typed (#set! gives ":integer"))
((number_literal) @typed (#match? @typed "^\\d{1,9}$") (#set! gives Int))
((float_literal) @typed (#set! gives ":float"))
((character_literal) @typed (#set! gives Char))
([(string_literal) (multiline_string_literal)] @typed (#set! gives String))
((range_expression) @typed (#set! gives ":iterable"))
([(is_expression) (in_expression) (unary_expression operator: "!")] @typed (#set! gives Boolean))
((binary_expression operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">=" "&&" "||"]) @typed (#set! gives Boolean))
((binary_expression left: (_) @value operator: ["+" "-" "*" "/" "%"]) @typed (#set! by arithmetic))
(as_expression "as" right: (_) @type) @typed
(parenthesized_expression (_) @value) @typed
((index_expression . (_) @value) @typed (#set! by index))
(navigation_expression . (_) @value "." (identifier) @member) @typed
(call_expression . (_) @callee) @typed

(property_declaration (variable_declaration (identifier) @typed) "=" . (_) @value)
(for_statement (variable_declaration (identifier) @typed) "in" . (_) @value (#set! by loop))
[
  (variable_declaration . (identifier) @typed ":" . (_) @type)
  (parameter . (identifier) @typed ":" . (_) @type)
  (class_parameter (identifier) @typed . ":" . (_) @type)
  (catch_block (identifier) @typed . ":" . (_) @type)
]
(function_value_parameters (parameter_modifiers) @_modifiers . (parameter . (identifier) @typed)
  (#contains? @_modifiers "vararg")
  (#set! gives ":array"))
(function_declaration name: (_) @typed ":" . (_) @result)

[(lambda_literal) (anonymous_function) (function_declaration)] @function
((function_declaration (function_value_parameters) . (function_body (block))) @function (#set! result Unit))
(function_declaration ":" . (_) @result) @function
