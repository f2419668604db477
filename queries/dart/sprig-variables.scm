; regrouped
(if_null_expression "??" . (_) @conditional.run) @_
(assignment_expression operator: "??=" . (_) @conditional.run) @_
; Once a `?.` meets null, the rest of its chain is passed over.
([(selector) (assignment_expression) (cascade_section)] @conditional (#match? @conditional "[?][.[]"))
[(assert_statement) (if_element) (switch_expression_case)] @conditional
(for_element) @repeated
(cascade_section) @pinned
[(annotation) (const_object_expression) (constant_pattern) (assignable_expression)] @unevaluated
((_ . (const_builtin)) @unevaluated)
; The start of a cascade is evaluated once for all of its sections.
(_ (_) @place . (cascade_section)) @_

((identifier) @place (#lua-match? @place "^_?%u%l"))
[(function_expression) (null_literal) (decimal_integer_literal) (list_literal) (set_or_map_literal)] @contextual
(initialized_variable_definition (const_builtin)) @kept

((program) @no_host (#set! reason "sprig cannot tell what a new function would need in this language"))
