; regrouped
(if_null_expression "??" . (_) @conditional.run) @_
(assignment_expression operator: "??=" . (_) @conditional.run) @_
; Once a `?.` meets null, the rest of its chain is passed over.
([(selector) (assignment_expression) (cascade_section)] @conditional (#match? @conditional "[?][.[]"))
[(assert_statement) (if_element) (switch_expression_case)] @conditional
(for_element) @repeated
(cascade_section) @pinned
[(annotation) (const_object_expression) (constant_pattern) (assignable_expression)] @unevaluated
((_ . (const_builtin)) @unevaluated (#not-kind-eq? @unevaluated initialized_variable_definition))
(initialized_variable_definition (const_builtin) "=" . (_) @unevaluated.run) @_
; The start of a cascade is evaluated once for all of its sections.
(_ (_) @place . (cascade_section)) @_

((identifier) @place (#lua-match? @place "^_?%u%l"))
[(function_expression) (null_literal) (decimal_integer_literal) (list_literal) (set_or_map_literal)] @contextual
(initialized_variable_definition (const_builtin)) @kept

[(type_test_expression . (identifier) @narrowed) (type_cast_expression . (identifier) @narrowed)] @_
((equality_expression (identifier) @narrowed) @_test (#match? @_test "<null>"))
[(if_null_expression . (identifier) @narrowed) (if_statement (identifier) @narrowed . "case")] @_
((_ (identifier) @narrowed . (selector) @_mark) (#eq? @_mark "!"))
((initialized_variable_definition (nullable_type) name: (_) @narrowed "=" . (_) @_value) (#not-eq? @_value "null"))

(try_statement) @guarded
[(const_object_expression) (constant_pattern) (_ . (const_builtin))] @constant
[(for_statement "await") (labeled_statement) (rethrow_expression)] @immobile
(program (function_body) @host (#set! form function))
((_ (method_signature) . (function_body) @host) (#set! form method))
((_ (method_signature ["static" (factory_constructor_signature)]) . (function_body) @host) (#set! form static))
([(class_body) (extension_body) (enum_body) (program)] @no_host (#set! reason "it is in no function"))
