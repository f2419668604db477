(";" @semicolon
  (#has-parent? @semicolon
    variable_declaration using_namespace_declaration expression_statement if_statement
    for_statement while_statement))

; A statement that ends in its own block takes none.
((_ (_) @_body . ";" @skip)
  (#not-has-parent? @skip variable_declaration)
  (#match? @_body "^(\\w+: )?[{]"))

((expression_statement (switch_expression) ";" @skip))

((function_declaration ";" @semicolon) @_function
  (#match? @_function "^(pub )?extern "))

((expression_statement . (identifier) . ";" @semicolon)
  (#set! only "never"))

("," @comma
  (#has-parent? @comma
    struct_declaration enum_declaration union_declaration error_set_declaration initializer_list
    switch_expression switch_case parameters arguments call_expression))

(variable_declaration !type "=" @equals)

((variable_declaration type: (_) @equals)
  (#set! after_type))
