; The grammar reads `'a' 'b'` as one literal.
((string_literal) @refuse.cycle_quotes
  (#not-match? @refuse.cycle_quotes "^r?('([^'\\\\]|\\\\.)*'|\"([^\"\\\\]|\\\\.)*\")$")
  (#set! reason "it is not one string in plain quotes"))
([
  (initialized_variable_definition (const_builtin)) (declaration (const_builtin))
  (list_literal (const_builtin)) (set_or_map_literal (const_builtin))
  (const_object_expression) (annotation) (constant_pattern) (optional_formal_parameters)
] @refuse_inside.toggle_interpolation
  (#set! reason "it must stay a constant"))
(program (const_builtin) . (_)? . (static_final_declaration_list) @refuse_inside.toggle_interpolation
  (#set! reason "it must stay a constant"))
