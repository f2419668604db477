((block) @no_declarations (#lua-match? @no_declarations "%f[%w]goto%s"))
(function_call arguments: (arguments . [(string) (table_constructor)] @place) @_all (#not-lua-match? @_all "^%("))
(variable_list (_) @place)

; The last of a list gives all of its values.
(arguments [(function_call) (vararg_expression)] @several . ")")
(table_constructor (field !name value: [(function_call) (vararg_expression)] @several) .)
(return_statement (expression_list [(function_call) (vararg_expression)] @several .))
(for_generic_clause (expression_list [(function_call) (vararg_expression)] @several .))
(assignment_statement (variable_list (_) (_)) (expression_list [(function_call) (vararg_expression)] @several .))
