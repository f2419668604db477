((block) @no_declarations (#lua-match? @no_declarations "%f[%w]goto%s"))
(function_call arguments: (arguments . [(string) (table_constructor)] @place) @_all (#not-lua-match? @_all "^%("))
(variable_list (_) @place)

; The last of a list gives all of its values.
(arguments (_) @several . ")")
(table_constructor (field !name value: (_) @several) .)
(return_statement (expression_list (_) @several .))
(for_generic_clause (expression_list (_) @several .))
(assignment_statement (variable_list (_) (_)) (expression_list (_) @several .))
(vararg_expression) @spread @immobile

(attribute) @kept
(label_statement) @immobile
