; regrouped
((identifier) @reference (#not-eq? @reference "_"))
[
  (field_expression member: (identifier) @ignore)
  (container_field name: (identifier) @ignore)
  (block_label (identifier) @ignore)
  (break_label (identifier) @ignore)
  (error_type (identifier) @ignore)
  (error_set_declaration (identifier) @ignore)
]
((function_declaration) @scope.function)
([(defer_statement) (errdefer_statement)] @scope (#set! deferred))

; The grammar takes an assignment that is a statement for a declaration.
(variable_declaration (_) @write "=" !type) @_
(variable_declaration . (_) @update . _ @_operator (#lua-match? @_operator "^[-+*/%%&|^<>]+=$")) @_
(assignment_expression left: (_) @write operator: "=") @_
(assignment_expression left: (_) @update operator: _ @_operator (#not-eq? @_operator "=")) @_
(unary_expression operator: "&" argument: (_) @change) @_
(call_expression function: (field_expression) @change) @_
(index_expression object: (_) @change index: (range_expression)) @_
((asm_expression) @opaque (#set! reason "assembly has its name"))
