[(identifier) (type_identifier) (package_identifier)] @reference
(package_clause (_) @ignore)
(qualified_type name: (_) @ignore)

(assignment_statement left: (_) @update)
(assignment_statement left: (_) @write operator: "=")
(range_clause left: (_) @write)
(receive_statement left: (_) @write)
[(inc_statement (_) @update) (dec_statement (_) @update)]
(unary_expression operator: "&" operand: (_) @change)
(slice_expression operand: (_) @change)
(call_expression function: (selector_expression operand: (_) @change))

; `:=` in a function's body assigns to a parameter of that name.
[(function_declaration body: (_) @merged) (method_declaration body: (_) @merged) (func_literal body: (_) @merged)]
[(parameter_declaration type: (_) @outer) (variadic_parameter_declaration type: (_) @outer)]
(_ result: [(type_identifier) (qualified_type) (pointer_type) (slice_type) (map_type)] @outer)
(_ result: (parameter_list (_ name: (_) @doubtful)) body: (_) @_body
  (#match? @_body "return\\s*(\n|;|\\}|//)")
  (#set! doubt "a bare `return` reads it"))

; In `T{key: 1}`, the key is a field if `T` is a struct, and a variable if it is a map.
(composite_literal
  type: [(type_identifier) @subject (generic_type type: (_) @subject)]
  body: (_ (keyed_element . (_ (identifier) @opaque)))
  (#set! is_not struct)
  (#set! reason "a key of a literal may be this variable or a field"))
(composite_literal
  type: (_ [(type_identifier) @subject (pointer_type (_) @subject)] .)
  body: (_ (literal_element (literal_value (keyed_element . (_ (identifier) @opaque)))))
  (#set! is_not struct)
  (#set! reason "a key of a literal may be this variable or a field"))
(literal_element (literal_value (keyed_element . (_ (identifier) @doubtful)))
  (#set! doubt "a key of a literal may be this variable or a field"))
(composite_literal type: (struct_type) body: (_ (keyed_element . (_ (identifier) @ignore))))
(composite_literal
  type: (_ (struct_type) .)
  body: (_ (literal_element (literal_value (keyed_element . (_ (identifier) @ignore))))))
; Another package's fields have capitals.
(composite_literal type: (qualified_type) body: (_ (keyed_element . (_ (identifier) @doubtful)))
  (#match? @doubtful "^[A-Z]")
  (#set! doubt "a key of a literal may be this variable or a field"))
