; inherits: javascript

([
  (type_alias_declaration ";" @semicolon)
  (function_signature ";" @semicolon)
  (import_alias ";" @semicolon)
]
  (#set! habit "semicolons members"))

; This grammar reads the `;` of a `do` as a statement of its own.
((_ (do_statement) . (empty_statement) @semicolon)
  (#set! habit "semicolons members"))

([(object_type ";" @semicolon) (interface_body ";" @semicolon)]
  (#set! habit "members semicolons"))

(enum_body "," @comma)
(tuple_type "," @comma)
(type_parameters "," @comma)

([
  (type_arguments "," @comma)
  (extends_type_clause "," @comma)
  (implements_clause "," @comma)
]
  (#set! between))

([
  (object_type "," @comma)
  (interface_body "," @comma)
]
  (#set! only "commas"))

(type_annotation ":" @colon)

(type_alias_declaration "=" @equals)

([
  (property_signature type: (_ ":" @colon))
  (required_parameter type: (_ ":" @colon))
  (optional_parameter type: (_ ":" @colon))
]
  (#set! on "space"))

((public_field_definition type: (_ ":" @colon))
  (#set! on "space")
  (#set! only "tight_methods"))

([(variable_declarator type: (_) @equals) (public_field_definition type: (_) @equals)]
  (#set! after_type))
