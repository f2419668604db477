[(sizeof_expression value: (_) @unevaluated) (array_declarator size: (_) @unevaluated)]
(case_statement value: (_) @unevaluated)
[(enumerator_list) (field_declaration_list) (subscript_designator)] @unevaluated
((call_expression function: (identifier) @_callee arguments: (_) @unevaluated)
  (#match? @_callee "^(assert|static_assert|offsetof|va_\\w+|[A-Z][A-Z0-9_]+)$")
  (#set! reason "it may be an argument of a macro"))
[(declaration (storage_class_specifier)) (labeled_statement) (preproc_if) (preproc_ifdef)] @pinned
[(translation_unit) (case_statement)] @no_declarations

(pointer_expression operator: "&" argument: (_) @place @aliased)
(field_expression argument: (_) @place operator: ".")
(concatenated_string (_) @place)
(init_declarator declarator: (array_declarator) value: (_) @place)
(init_declarator declarator: (_) @place)
(null) @contextual
