(";" @semicolon
  (#has-parent? @semicolon
    import_statement export_statement lexical_declaration variable_declaration
    expression_statement return_statement break_statement continue_statement throw_statement
    debugger_statement do_statement class_body)
  (#set! habit "semicolons members"))

((expression_statement . (identifier) .) @semicolon
  (#set! only "never"))

(class_body (method_definition body: (_ "}" @skip)))
(export_statement value: [(function_expression body: (_ "}" @skip)) (class body: (_ "}" @skip))] .)

(object "," @comma)
(object_pattern "," @comma)
(array "," @comma)
(array_pattern "," @comma)
(arguments "," @comma)
(formal_parameters "," @comma)
(named_imports "," @comma)
(export_clause "," @comma)

([
  (lexical_declaration "," @comma)
  (variable_declaration "," @comma)
]
  (#set! between))

(switch_case ":" @colon)
(switch_default ":" @colon)
(pair ":" @colon)

((ternary_expression ":" @colon)
  (#set! spaced))

(variable_declarator name: (_) @equals)

; Some styles put a space between a method's name and its parameters.
("=" @equals
  (#has-parent? @equals field_definition)
  (#set! only "tight_methods"))

(expression_statement
  (assignment_expression left: [(identifier) (member_expression) (subscript_expression)] @equals))
