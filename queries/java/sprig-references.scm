(identifier) @reference
(type_identifier) @reference.type
(field_access field: (_) @ignore)
(method_invocation name: (_) @ignore)
(method_reference "::" (identifier) @ignore)
(scoped_identifier (identifier) @ignore)
[(labeled_statement (identifier) @ignore) (break_statement (_) @ignore) (continue_statement (_) @ignore)]
[(element_value_pair key: (_) @ignore) (annotation name: (_) @ignore) (marker_annotation name: (_) @ignore)]
(constructor_declaration name: (_) @ignore)
(switch_label (identifier) @doubtful (#set! doubt "a case label may be an enum's constant"))

(assignment_expression left: (_) @update)
(assignment_expression left: (_) @write operator: "=")
(update_expression (_) @update)

(enhanced_for_statement value: (_) @outer)
; A resource is visible in the body alone.
([(catch_clause) (finally_clause)] @scope (#has-parent? @scope try_with_resources_statement) (#set! apart))
(instanceof_expression name: (_) @doubtful (#set! doubt "a pattern variable's scope follows the flow of control"))
(record_pattern_component (identifier) @doubtful (#set! doubt "a pattern variable's scope follows the flow of control"))
