[
  (namespace_definition !body)
  (namespace_use_declaration)
  (use_declaration)
  (const_declaration)
  (property_declaration)
  (enum_case)
  (method_declaration !body)
  (expression_statement)
  (echo_statement)
  (unset_statement)
  (exit_statement)
  (global_declaration)
  (function_static_declaration)
  (return_statement)
  (break_statement)
  (continue_statement)
  (goto_statement)
  (do_statement)
] @semicolon

; Its body is still to come.
((class_declaration (declaration_list (method_declaration ";" @skip) @_method))
  (#not-match? @_method "<abstract>"))

(declare_statement ";" @semicolon)
(for_statement ";" @semicolon)
(for_statement ")" . ";" @skip)

((expression_statement . (name) .) @semicolon
  (#set! only "never"))

(array_creation_expression "," @comma)
(arguments "," @comma)
(formal_parameters "," @comma)
(match_block "," @comma)

([
  (match_condition_list "," @comma)
  (class_interface_clause "," @comma)
  (list_literal "," @comma)
  (property_declaration "," @comma)
  (const_declaration "," @comma)
]
  (#set! between))

(case_statement ":" @colon)
(default_statement ":" @colon)

(expression_statement (assignment_expression left: (_) @equals))
(property_element name: (_) @equals)
(static_variable_declaration name: (_) @equals)
(const_element . (name) @equals)
