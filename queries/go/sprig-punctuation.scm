(literal_value "," @comma)
(argument_list "," @comma)
(parameter_list "," @comma)

((expression_list "," @comma)
  (#set! between))

(expression_case ":" @colon)
(type_case ":" @colon)
(communication_case ":" @colon)
(default_case ":" @colon)

(const_spec name: (_) @equals)

((assignment_statement left: (expression_list) @equals)
  (#match? @equals "^(_, )*_$|[.[*]"))

; A type may follow the name, unless the file's other variables have none.
((source_file (var_declaration (var_spec name: (_) @equals)))
  (#set! only "untyped_var"))

; A new name takes `:=`.
((assignment_statement left: (expression_list (identifier) @equals .))
  (#set! only "variable"))

([(var_spec type: (_) @equals) (const_spec type: (_) @equals)]
  (#set! after_type))
