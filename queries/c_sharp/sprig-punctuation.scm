[
  (using_directive)
  (file_scoped_namespace_declaration)
  (local_declaration_statement)
  (field_declaration)
  (event_field_declaration)
  (delegate_declaration)
  (expression_statement)
  (return_statement)
  (break_statement)
  (continue_statement)
  (goto_statement)
  (throw_statement)
  (yield_statement)
  (do_statement)
] @semicolon

(arrow_expression_clause) @semicolon
(method_declaration ";" @semicolon)
(property_declaration ";" @semicolon)
(accessor_declaration ";" @semicolon)
(record_declaration (parameter_list) ";" @semicolon)
(for_statement ";" @semicolon)

; Its body is still to come.
((class_declaration (declaration_list (method_declaration ";" @skip) @_method))
  (#not-match? @_method "<(abstract|extern|partial)>|[=][>]"))

(initializer_expression "," @comma)
(anonymous_object_creation_expression "," @comma)
(enum_member_declaration_list "," @comma)
(switch_expression "," @comma)
(collection_expression "," @comma)

([
  (argument_list "," @comma)
  (parameter_list "," @comma)
  (attribute_argument_list "," @comma)
  (tuple_expression "," @comma)
  (base_list "," @comma)
  (variable_declaration "," @comma)
]
  (#set! between))

(switch_section ":" @colon)

((conditional_expression ":" @colon)
  (#set! spaced))

; A capitalised member is more often a property or a method.
((variable_declarator name: (_) @equals)
  (#match? @equals "^[a-z_]"))

((field_declaration (modifier) @_modifier (variable_declaration (variable_declarator name: (_) @equals)))
  (#any-of? @_modifier "const" "readonly"))

(local_declaration_statement (variable_declaration (variable_declarator name: (_) @equals)))

(expression_statement (assignment_expression left: (element_access_expression) @equals))

((expression_statement (assignment_expression left: [(identifier) (member_access_expression)] @equals))
  (#match? @equals "^[a-z_]"))

((expression_statement (assignment_expression left: (identifier) @equals))
  (#match? @equals "^[A-Z]")
  (#set! only "variable"))

; That is a method's name.
((variable_declaration type: (_) @_type (variable_declarator name: (_) @skip))
  (#eq? @_type "void"))
