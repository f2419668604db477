[
  (declaration)
  (field_declaration)
  (type_definition)
  (return_statement)
  (break_statement)
  (continue_statement)
  (goto_statement)
  (do_statement)
  (struct_specifier body: (_))
  (union_specifier body: (_))
  (enum_specifier body: (_))
] @semicolon

(struct_specifier name: (_) !body) @semicolon

(expression_statement (_)) @semicolon

(for_statement ";" @semicolon)

; A name alone is a type or a macro, and the rest may be still to come.
((expression_statement . (identifier) .) @semicolon
  (#set! only "word"))

; Some macros bring their own semicolon.
((expression_statement (call_expression function: (identifier) @_name)) @semicolon
  (#match? @_name "^([A-Z][A-Z0-9_]+|__\\w+)$")
  (#set! only "macro"))

((expression_statement (call_expression function: (identifier) @_name)) @semicolon
  (#match? @_name "(^|_)(BEGIN|END|PUSH|POP|PRAGMA|WARNINGS?)(_|$)|^Q_")
  (#set! only "word"))

(argument_list "," @comma)
(parameter_list "," @comma)
(initializer_list "," @comma)
(enumerator_list "," @comma)

([
  (declaration "," @comma)
  (field_declaration "," @comma)
  (for_statement (comma_expression "," @comma))
]
  (#set! between))

(case_statement ":" @colon)
(labeled_statement ":" @colon)
((conditional_expression ":" @colon)
  (#set! spaced))

((compound_statement (declaration (init_declarator declarator: (_) @equals)))
  (#not-match? @equals "[)]$"))

; Outside a function it may be a function's name, which some styles set apart from the parameters.
((init_declarator declarator: (_) @equals)
  (#not-match? @equals "^[A-Z][a-z]|[)]$|^main$")
  (#set! only "tight_calls"))

((declaration type: (_) @_type (init_declarator declarator: (identifier) @skip))
  (#eq? @_type "void"))

(expression_statement
  (assignment_expression left: [(field_expression) (subscript_expression) (pointer_expression)] @equals))

((expression_statement (assignment_expression left: (identifier) @equals))
  (#match? @equals "^[a-z]$"))

; Any other name may be a type's.
((expression_statement (assignment_expression left: (identifier) @equals))
  (#set! only "variable"))
