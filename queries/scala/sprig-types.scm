; regrouped
((integer_literal) @typed (#set! gives ":integer"))
((integer_literal) @typed (#match? @typed "^\\d+$") (#set! gives Int))
((floating_point_literal) @typed (#set! gives ":float"))
((character_literal) @typed (#set! gives Char))
((string) @typed (#set! gives String))
((interpolated_string_expression interpolator: (_) @_kind) @typed (#any-of? @_kind "s" "f" "raw") (#set! gives String))
((boolean_literal) @typed (#set! gives Boolean))
((infix_expression operator: (_) @_operator) @typed (#any-of? @_operator "==" "!=" "eq" "ne") (#set! gives Boolean))
((infix_expression left: (_) @value operator: (_) @_operator) @typed (#any-of? @_operator "-" "*" "/" "%") (#set! by arithmetic))
(instance_expression . [(type_identifier) (generic_type)] @type) @typed
(parenthesized_expression (_) @value) @typed
(field_expression value: (_) @value field: (_) @member) @typed
(call_expression function: (_) @callee) @typed

[(val_definition pattern: (identifier) @typed value: (_) @value) (var_definition pattern: (identifier) @typed value: (_) @value)]
(enumerator . (identifier) @typed . "<-" . (_) @value (#set! by loop))
[
  (val_definition pattern: (identifier) @typed type: (_) @type)
  (var_definition pattern: (identifier) @typed type: (_) @type)
  (val_declaration name: (_) @typed type: (_) @type)
  (parameter name: (_) @typed type: (_) @type)
  (class_parameter name: (_) @typed type: (_) @type)
  (binding name: (_) @typed type: (_) @type)
  (typed_pattern pattern: (identifier) @typed type: (_) @type)
  (function_definition name: (_) @typed !parameters return_type: (_) @type)
]
(parameter name: (_) @typed type: (repeated_parameter_type) (#set! gives ":collection"))
(function_definition name: (_) @typed . (parameters) . return_type: (_) @result)

[(lambda_expression) (function_definition)] @function
(function_definition return_type: (_) @result) @function
