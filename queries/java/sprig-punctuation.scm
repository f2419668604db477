[
  (package_declaration)
  (import_declaration)
  (local_variable_declaration)
  (field_declaration)
  (constant_declaration)
  (annotation_type_element_declaration)
  (method_declaration !body)
  (explicit_constructor_invocation)
  (expression_statement)
  (return_statement)
  (break_statement)
  (continue_statement)
  (throw_statement)
  (yield_statement)
  (assert_statement)
  (do_statement)
] @semicolon

; Its body is still to come.
((class_body (method_declaration ";" @skip) @_method)
  (#not-match? @_method "<(abstract|native)>"))

(for_statement ";" @semicolon)
(for_statement ")" . ";" @skip)
(expression_statement (switch_expression) ";" @skip)

([
  (enum_body_declarations . ";" @semicolon)
  (resource_specification ";" @semicolon)
]
  (#set! between))

((expression_statement . (identifier) .) @semicolon
  (#set! only "never"))

(array_initializer "," @comma)
(element_value_array_initializer "," @comma)
(enum_body "," @comma)

([
  (argument_list "," @comma)
  (formal_parameters "," @comma)
  (annotation_argument_list "," @comma)
  (type_arguments "," @comma)
  (type_parameters "," @comma)
  (type_list "," @comma)
  (throws "," @comma)
  (local_variable_declaration "," @comma)
  (field_declaration "," @comma)
]
  (#set! between))

(switch_block_statement_group ":" @colon)

((ternary_expression ":" @colon)
  (#set! spaced))

(variable_declarator name: (_) @equals)

(expression_statement (assignment_expression left: (array_access) @equals))

; By convention a type's name is capitalised, and a variable's is not.
((expression_statement
  (assignment_expression left: [(identifier) @equals (field_access field: (_) @equals)]))
  (#match? @equals "^[a-z_]"))

; That is a method's name.
(_ type: (void_type) declarator: (variable_declarator name: (_) @skip))
