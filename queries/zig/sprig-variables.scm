; regrouped
(binary_expression operator: "orelse" right: _ @conditional) @_
(catch_expression "catch" (_) @conditional) @_
[(defer_statement) (errdefer_statement)] @deferred
[
  (comptime_expression) (comptime_statement) (asm_expression) (struct_declaration) (enum_declaration)
  (union_declaration) (array_type) (pointer_type) (slice_type) (nullable_type)
] @unevaluated
(variable_declaration type: (_) @unevaluated) @_
((builtin_function (builtin_identifier) @_name (arguments) @unevaluated) @_
  (#any-of? @_name "@TypeOf" "@import" "@cImport" "@field"))

; A structure or an array would be copied.
[
  (unary_expression operator: "&" argument: (_) @place)
  (field_expression object: (_) @place)
  (index_expression object: (_) @place)
  (null_coercion_expression (_) @place)
  (initializer_list (assignment_expression left: (_) @place))
] @_
([(for_statement (_) @place (payload) @_payload) (if_statement (_) @place (payload) @_payload)] @_ (#contains? @_payload "*"))
((switch_expression "(" . (_) @place) @_switch (#contains? @_switch "|*"))

[(anonymous_struct_initializer) (field_expression !object) (if_expression)] @contextual
((call_expression) @contextual (#match? @contextual "^[.]"))
((builtin_function) @contextual (#match? @contextual "^[@](\\w*Cast|\\w*From(Int|Float)|truncate|splat|fieldParentPtr)"))
((unary_expression operator: "&") @contextual (#match? @contextual "^[&][.]"))

((source_file) @no_host (#set! reason "sprig cannot tell what a new function would need in this language"))
