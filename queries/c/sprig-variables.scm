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

(pointer_expression operator: "*") @memory
(declaration [(storage_class_specifier) (init_declarator declarator: (array_declarator))]) @kept
(sizeof_expression) @sized

(case_statement value: (_) @label)
[(case_statement) (labeled_statement)] @label
[(declaration (storage_class_specifier)) (preproc_if) (preproc_ifdef) (preproc_def) (type_definition)] @immobile
((identifier) @immobile (#match? @immobile "^(__func__|__FUNCTION__|alloca|setjmp|va_\\w+)$"))
((function_definition) @host (#set! form function))
