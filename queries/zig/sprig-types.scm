; regrouped
([(integer) (character)] @typed (#set! gives ":integer"))
((float) @typed (#set! gives ":float"))
([(string) (multiline_string)] @typed (#set! gives ":string"))
([
  (boolean) (unary_expression operator: "!") (error_union_type "!" . ok: (_) !error)
  (binary_expression operator: ["==" "!=" "<" "<=" ">" ">=" "and" "or"])
] @typed (#set! gives bool))
((binary_expression left: (_) @value operator: ["+" "-" "*" "/" "%"]) @typed (#set! by arithmetic))
([(null_coercion_expression (_) @value) (try_expression (_) @value) (binary_expression left: (_) @value operator: "orelse")] @typed
  (#set! by unwrap))
((dereference_expression (_) @value) @typed (#set! by dereference))
((index_expression object: (_) @value index: (_) @_index) @typed (#not-kind-eq? @_index range_expression) (#set! by index))
((builtin_function (builtin_identifier) @_name (arguments . (_) @type)) @typed (#eq? @_name "@as"))
(struct_initializer . (_) @type) @typed
(parenthesized_expression (_) @value) @typed
(field_expression object: (_) @value member: (_) @member) @typed
(call_expression function: (_) @callee) @typed

(variable_declaration ["const" "var"] . (identifier) @typed . "=" . (_) @value)
(for_statement "(" . (_) @value . (payload "|" @_mark . (identifier) @typed .) @_payload
  (#not-contains? @_payload "*")
  (#set! by loop))
([(if_statement condition: (_) @value . (payload (identifier) @typed) @_payload) (while_statement condition: (_) @value . (payload (identifier) @typed) @_payload)]
  (#not-contains? @_payload "*")
  (#set! by unwrap))
[
  (variable_declaration (identifier) @typed . type: (_) @type)
  (parameter name: (_) @typed type: (_) @type)
  (container_field name: (_) @typed type: (_) @type)
]
(function_declaration name: (_) @typed type: (_) @result)

(function_declaration type: (_) @result) @function
