(if_statement ":" @colon)
(elif_clause ":" @colon)
(else_clause ":" @colon)
(for_statement ":" @colon)
(while_statement ":" @colon)
(try_statement ":" @colon)
(except_clause ":" @colon)
(finally_clause ":" @colon)
(with_statement ":" @colon)
(match_statement ":" @colon)
(case_clause ":" @colon)
(function_definition ":" @colon)
(class_definition ":" @colon)

(list "," @comma)
(set "," @comma)
(dictionary "," @comma)
(argument_list "," @comma)
(parameters "," @comma)
(import_from_statement "," @comma)

; One comma would turn an expression in brackets into a tuple.
(tuple "," (_) "," @comma)

([
  (tuple "," @comma)
  (tuple_pattern "," @comma)
  (subscript "," @comma)
  (type_parameter "," @comma)
  (with_clause "," @comma)
]
  (#set! between))

(assignment !type left: [(identifier) (attribute) (subscript) (pattern_list)] @equals)
(type_alias_statement left: (_) @equals)

((assignment type: (_) @equals)
  (#set! after_type))
