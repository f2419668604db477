[(compound_statement) (for_statement)] @scope

(function_definition declarator: (_) @definition.function) @scope.function

; Only a definition's parameters are names. Its declarator may lie inside pointers.
(function_definition
  declarator: [
    (_ parameters: (_ (_ declarator: (_) @definition.parameter)))
    (_ (_ parameters: (_ (_ declarator: (_) @definition.parameter))))
    (_ (_ (_ parameters: (_ (_ declarator: (_) @definition.parameter)))))
  ])

(declaration declarator: (_) @definition.variable @declaration)
(function_declarator declarator: (identifier) @kind.function)

(type_definition declarator: (_) @definition.type)
(struct_specifier name: (_) @definition.struct body: (_))
(union_specifier name: (_) @definition.struct body: (_))
(enum_specifier name: (_) @definition.enum body: (_))
(enumerator name: (_) @definition.enum_member)
(field_declaration declarator: (_) @definition.field (#set! in member))

(preproc_def name: (_) @definition.constant (#set! in file))
(preproc_function_def name: (_) @definition.macro (#set! in file))

; The bodies of types, which say whose a member is.
(field_declaration_list) @members
(type_definition type: (_ body: (field_declaration_list) @members) declarator: (type_identifier) @owner)
(_ name: (_) @owner body: (field_declaration_list) @members)
