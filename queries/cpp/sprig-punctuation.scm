; inherits: c

[
  (class_specifier)
  (alias_declaration)
  (using_declaration)
  (namespace_alias_definition)
  (static_assert_declaration)
  (friend_declaration)
  (concept_definition)
  (template_instantiation)
  (throw_statement)
  (co_return_statement)
  (co_yield_statement)
  (default_method_clause)
  (delete_method_clause)
] @semicolon

([
  (template_argument_list "," @comma)
  (field_initializer_list "," @comma)
  (static_assert_declaration "," @comma)
  (base_class_clause "," @comma)
  (lambda_capture_specifier "," @comma)
]
  (#set! between))

((declaration . declarator: (function_declarator declarator: (identifier) @_name)) @semicolon
  (#match? @_name "^[A-Z][A-Z0-9_]+$")
  (#set! only "macro"))

((declaration . declarator: (function_declarator declarator: (identifier) @_name)) @semicolon
  (#match? @_name "(^|_)(BEGIN|END|PUSH|POP|PRAGMA|WARNINGS?)(_|$)|^Q_")
  (#set! only "word"))

((template_parameter_list "," @comma)
  (#set! between)
  (#set! eager))

(access_specifier) @colon

([(field_initializer_list ":" @colon) (base_class_clause ":" @colon)]
  (#set! spaced))

; With its body left out, a function reads as a variable and its initializer.
((_ declarator: (_) @_declarator (initializer_list "}" @skip))
  (#match? @_declarator "[)]"))

(alias_declaration name: (_) @equals)
(field_declaration declarator: (field_identifier) @equals)
