(binary_expression operator: "??" right: (_) @conditional)
(augmented_assignment_expression operator: ["&&=" "||=" "??="] right: (_) @conditional)
((call_expression function: (_) @_callee arguments: (_) @conditional) (#contains? @_callee "?."))
((call_expression arguments: (_) @conditional) @_whole (#contains? @_whole "?.("))
((subscript_expression index: (_) @conditional) @_whole (#contains? @_whole "?."))
(switch_case value: (_) @conditional)
[(assignment_pattern) (object_assignment_pattern) (object_pattern) (array_pattern)] @conditional
[(class_body) (decorator)] @deferred
(with_statement body: (_) @unevaluated)
(import_statement) @pinned

; `a?.b.c` stops as a whole.
((member_expression object: (_) @place !optional_chain) (#contains? @place "?."))
((subscript_expression object: (_) @place !optional_chain) (#contains? @place "?."))
((call_expression function: (_) @place) (#contains? @place "?."))
(call_expression arguments: (template_string) @place)
(unary_expression operator: "typeof" argument: (identifier) @place)
(for_in_statement left: (_) @place)
(super) @place

[(regex) (class)] @fresh
(export_statement) @exported @kept
[(try_statement) (with_statement)] @guarded
[(for_in_statement) (spread_element)] @effect

(switch_case value: (_) @label)
[(super) (meta_property) (import_statement) (export_statement)] @immobile
((identifier) @immobile (#eq? @immobile "arguments"))
((for_in_statement "await") @immobile)
(class_body (method_definition) @host (#set! form method) (#set! self))
(class_body (method_definition "static") @host (#set! form static) (#set! self))
([(function_declaration) (function_expression) (generator_function) (generator_function_declaration) (object (method_definition))] @no_host
  (#set! self) (#set! reason "`this` would mean something else in another function"))
