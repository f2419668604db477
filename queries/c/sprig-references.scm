; The grammar cannot tell a type from a variable, as in `(a) * b`.
[(identifier) (type_identifier)] @reference
[(struct_specifier name: (_) @ignore) (union_specifier name: (_) @ignore) (enum_specifier name: (_) @ignore)]
(parameter_declaration declarator: (_) @ignore)
(preproc_params (_) @ignore)

(assignment_expression left: (_) @update)
(assignment_expression left: (_) @write operator: "=")
(update_expression argument: (_) @update)
(pointer_expression operator: "&" argument: (_) @change)

(declaration (storage_class_specifier) @_extern declarator: (_) @opaque
  (#eq? @_extern "extern")
  (#set! reason "it is defined elsewhere"))
(compound_statement (declaration declarator: (function_declarator declarator: (identifier) @doubtful))
  (#set! doubt "it may be a function that is defined elsewhere"))
((preproc_arg) @mentions (#set! reason "a macro's body has its name"))
(call_expression function: (identifier) @subject arguments: (_) @opaque
  (#set! is macro)
  (#set! reason "it is an argument of a macro"))
(call_expression function: (identifier) @_macro arguments: (_) @opaque
  (#match? @_macro "^[A-Z][A-Z0-9_]+$")
  (#set! reason "it is an argument of a macro"))
