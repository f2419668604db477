; inherits: c

(qualified_identifier name: [(identifier) (type_identifier)] @ignore)
(optional_parameter_declaration declarator: (_) @ignore)

; Any function may take an argument by reference.
(argument_list (_) @change)
(initializer_list (_) @change)
(call_expression function: (field_expression argument: (_) @change))
(init_declarator declarator: (reference_declarator) value: (_) @change)
(binary_expression operator: ">>" right: (_) @change)
(binary_expression left: (_) @change operator: ["<<" ">>"])
(for_range_loop right: (_) @change @outer)

(lambda_capture_specifier (_ right: (_) @outer))
(lambda_capture_specifier (identifier) @shorthand (#set! shorthand link) (#set! longhand "$name"))
