((int_literal) @typed (#set! gives int))
((float_literal) @typed (#set! gives float64))
((rune_literal) @typed (#set! gives rune))
([(interpreted_string_literal) (raw_string_literal)] @typed (#set! gives string))
([(true) (false) (unary_expression operator: "!")] @typed (#set! gives bool))
[(composite_literal type: (_) @type) (type_assertion_expression type: (_) @type) (type_conversion_expression type: (_) @type)] @typed
((func_literal) @typed (#set! gives ":callable"))
(func_literal result: (_) @result) @typed
(parenthesized_expression (_) @value) @typed
((binary_expression operator: ["==" "!=" "<" "<=" ">" ">=" "&&" "||"]) @typed (#set! gives bool))
((binary_expression left: (_) @value operator: ["-" "*" "/" "%"] right: (_) @value) @typed (#set! by arithmetic))
((binary_expression left: (_) @value operator: "+" right: (_) @value) @typed (#set! by plus))
((unary_expression operator: "&" operand: (_) @value) @typed (#set! gives "*$self"))
((unary_expression operator: "*" operand: (_) @value) @typed (#set! by dereference))
((unary_expression operator: "<-" operand: (_) @value) @typed (#set! by receive))
((index_expression operand: (_) @value) @typed (#set! by index))
((slice_expression operand: (_) @value) @typed (#set! by slice))
(selector_expression operand: (_) @value field: (_) @member) @typed
(call_expression function: (_) @callee) @typed
((call_expression function: (_) @_name arguments: (_ . (_) @type)) @typed (#eq? @_name "make"))
((call_expression function: (_) @_name arguments: (_ . (_) @type)) @typed (#eq? @_name "new") (#set! gives "*$self"))
((call_expression function: (_) @_name arguments: (_ . (_) @value)) @typed (#eq? @_name "append"))
((call_expression function: (_) @_name) @typed (#any-of? @_name "fmt.Sprintf" "fmt.Sprint" "strings.Join" "strings.TrimSpace" "strings.ToLower") (#set! gives string))
((call_expression function: (_) @_name) @typed (#any-of? @_name "strings.Split" "strings.SplitN" "strings.Fields") (#set! gives "[]string"))
((call_expression function: (_) @_name) @typed (#any-of? @_name "errors.New" "fmt.Errorf") (#set! gives error))

(short_var_declaration left: (_ (identifier) @typed) right: (_) @values)
[(var_spec (identifier) @typed value: (_) @values) (const_spec (identifier) @typed value: (_) @values)]
[
  (var_spec (identifier) @typed type: (_) @type)
  (const_spec (identifier) @typed type: (_) @type)
  (parameter_declaration (identifier) @typed type: (_) @type)
  (field_declaration (field_identifier) @typed type: (_) @type)
  (type_spec name: (_) @typed type: (_) @type)
  (type_alias name: (_) @typed type: (_) @type)
]
(variadic_parameter_declaration name: (_) @typed type: (_) @type (#set! gives "[]$self"))
(range_clause left: (_ . (_) @typed) right: (_) @value (#set! by first))
(range_clause left: (_ (_) (_) @typed) right: (_) @value (#set! by second))
(receive_statement left: (_ . (_) @typed) right: (_) @value)
([(function_declaration name: (_) @typed) (method_declaration name: (_) @typed)] (#set! gives ":callable"))
(_ name: (_) @typed result: (_) @result)

([(function_declaration) (method_declaration) (func_literal)] @function (#set! result ":void"))
(_ result: (_) @result body: (_)) @function
