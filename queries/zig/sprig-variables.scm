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

(variable_declaration "var" . (identifier) @mutable) @_
[(unary_expression operator: "&" argument: (_) @aliased) (index_expression object: (_) @aliased index: (range_expression))] @_
(try_expression) @propagates
[(array_type) (comptime_expression) (comptime_statement)] @constant
[(variable_declaration type: (_) @constant) (switch_case (_) @constant "=>") (struct_initializer . (_) @constant)] @_
((builtin_identifier) @immobile (#any-of? @immobile "@src" "@returnAddress" "@frameAddress" "@branchHint" "@setEvalBranchQuota"))

([(function_declaration) (test_declaration)] @host (#set! form function))
((function_declaration) @no_host
  (#match? @no_host "<(comptime|anytype|inline)>|[)] type [{]")
  (#set! reason "its values may have to be known at compile time"))
((test_declaration) @no_host (#match? @no_host "<(comptime|inline)>") (#set! reason "its values may have to be known at compile time"))
([(function_declaration) (test_declaration)] @no_host
  (#match? @no_host "[@]set(RuntimeSafety|FloatMode)")
  (#set! reason "a new function would not share its settings"))
([(struct_declaration) (enum_declaration) (union_declaration) (source_file)] @no_host (#set! reason "it is in no function"))
