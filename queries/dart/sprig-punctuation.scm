(";" @semicolon
  (#has-parent? @semicolon
    program library_name import_specification library_export part_directive part_of_directive
    type_alias class_body extension_body function_body local_variable_declaration
    assert_statement break_statement continue_statement do_statement
    return_statement yield_statement yield_each_statement for_loop_parts))

(expression_statement (_) ";" @semicolon)

; With its body left out, a block reads as a set.
(expression_statement . (set_or_map_literal) . ";" @skip)

((enum_body ";" @semicolon)
  (#set! between))

((expression_statement . (identifier) . ";" @semicolon)
  (#set! only "never"))

("," @comma
  (#has-parent? @comma
    list_literal set_or_map_literal arguments assertion_arguments formal_parameter_list
    optional_formal_parameters enum_body switch_expression))

("," @comma
  (#has-parent? @comma initializers record_literal type_arguments interfaces mixins combinator)
  (#set! between))

(switch_statement_case ":" @colon)
(switch_statement_default ":" @colon)

((conditional_expression ":" @colon)
  (#set! spaced))

("=" @equals
  (#has-parent? @equals
    type_alias initialized_identifier static_final_declaration initialized_variable_definition))

; By convention a type's name is capitalised, and a variable's is not.
((expression_statement (assignment_expression left: (_) @equals))
  (#match? @equals "^[a-z_]"))
