([(decimal_integer_literal) (hex_integer_literal)] @typed (#set! gives int))
([(decimal_integer_literal) (hex_integer_literal)] @typed (#match? @typed "[lL]$") (#set! gives long))
((decimal_floating_point_literal) @typed (#set! gives ":float"))
((character_literal) @typed (#set! gives char))
((string_literal) @typed (#set! gives String))
([(true) (false) (instanceof_expression) (unary_expression operator: "!")] @typed (#set! gives boolean))
[(object_creation_expression type: (_) @type) (cast_expression type: (_) @type)] @typed
((array_creation_expression type: (_) @type . (_) @_size . [(array_initializer)]? .) @typed
  (#not-match? @_size "\\]\\s*\\[")
  (#set! gives "$self[]"))
(parenthesized_expression (_) @value) @typed
(ternary_expression consequence: (_) @value alternative: (_) @value) @typed
((binary_expression operator: ["==" "!=" "<" "<=" ">" ">=" "&&" "||"]) @typed (#set! gives boolean))
((binary_expression operator: ["-" "*" "/" "%"]) @typed (#set! gives ":number"))
((binary_expression left: (_) @value operator: "+" right: (_) @value) @typed (#set! by plus))
((array_access array: (_) @value) @typed (#set! by index))
(field_access object: (_) @value field: (_) @member) @typed
(method_invocation !object name: (_) @callee) @typed
((method_invocation object: (_) @value name: (_) @member) @typed (#set! by call))
((method_invocation object: (_) @_type name: (_) @_name) @typed (#any-of? @_type "List" "Arrays") (#any-of? @_name "of" "asList") (#set! gives ":list"))

(variable_declarator name: (_) @typed value: (_) @value)
(enhanced_for_statement name: (_) @typed value: (_) @value (#set! by loop))
(resource name: (_) @typed value: (_) @value)
(_ type: (_) @type declarator: (_ name: (_) @typed))
[
  (formal_parameter type: (_) @type name: (_) @typed)
  (enhanced_for_statement type: (_) @type name: (_) @typed)
  (resource type: (_) @type name: (_) @typed)
  (instanceof_expression right: (_) @type name: (_) @typed)
  (catch_formal_parameter (catch_type) @type name: (_) @typed)
]
(spread_parameter (_) @type . (variable_declarator name: (_) @typed) (#set! gives "$self[]"))
(method_declaration type: (_) @result name: (_) @typed)
; As in `int sizes[]`.
(_ name: (_) @typed dimensions: (_) (#set! gives ":array"))

[(lambda_expression) (constructor_declaration)] @function
(method_declaration type: (_) @result) @function
