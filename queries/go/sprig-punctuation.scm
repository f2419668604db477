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

(assignment_statement
  left: (expression_list . [(selector_expression) (index_expression) (unary_expression)] @equals .))

; A new name takes `:=`.
((assignment_statement left: (expression_list . (identifier) @equals .))
  (#set! only "variable"))
