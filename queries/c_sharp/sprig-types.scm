((integer_literal) @typed (#set! gives ":integer"))
((real_literal) @typed (#set! gives ":float"))
((character_literal) @typed (#set! gives char))
([(string_literal) (verbatim_string_literal) (interpolated_string_expression)] @typed (#not-match? @typed "[uU]8$") (#set! gives string))
([(boolean_literal) (is_pattern_expression)] @typed (#set! gives bool))
[(object_creation_expression type: (_) @type) (cast_expression type: (_) @type) (as_expression right: (_) @type)] @typed
((implicit_array_creation_expression) @typed (#set! gives ":array"))
((array_creation_expression type: (array_type type: (_) @type)) @typed (#set! gives ":array $self"))
(parenthesized_expression (_) @value) @typed
(conditional_expression consequence: (_) @value alternative: (_) @value) @typed
((binary_expression operator: ["==" "!=" "<" "<=" ">" ">=" "&&" "||"]) @typed (#set! gives bool))
((binary_expression left: (_) @value operator: ["-" "*" "/" "%"] right: (_) @value) @typed (#set! by arithmetic))
((binary_expression left: (_) @value operator: "+" right: (_) @value) @typed (#set! by plus))
((await_expression (_) @value) @typed (#set! by await))
((element_access_expression expression: (_) @value subscript: (_) @_index) @typed (#not-contains? @_index "..") (#set! by index))
(member_access_expression expression: _ @value name: (_) @member) @typed
(invocation_expression function: (_) @callee) @typed

(variable_declarator name: (_) @typed "=" (_) @value)
(foreach_statement left: (_) @typed right: (_) @value (#set! by loop))
(variable_declaration type: (_) @type (variable_declarator name: (_) @typed))
(foreach_statement type: (_) @type left: (_) @typed)
(_ type: (_) @type name: (_) @typed)
[(method_declaration returns: (_) @result name: (_) @typed) (local_function_statement type: (_) @result name: (_) @typed)]

[(lambda_expression) (anonymous_method_expression) (constructor_declaration)] @function
[(method_declaration returns: (_) @result) (local_function_statement type: (_) @result)] @function
