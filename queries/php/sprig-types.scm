((integer) @typed (#set! gives int))
((float) @typed (#set! gives float))
([(string) (encapsed_string) (heredoc) (binary_expression operator: ".")] @typed (#set! gives string))
([(boolean) (unary_op_expression "!")] @typed (#set! gives bool))
((binary_expression operator: ["==" "===" "!=" "!==" "<" "<=" ">" ">=" "&&" "||" "instanceof"]) @typed (#set! gives bool))
((array_creation_expression) @typed (#set! gives array))
([(anonymous_function) (arrow_function)] @typed (#set! gives ":callable"))
[(object_creation_expression . (name) @type) (cast_expression type: (_) @type)] @typed
(parenthesized_expression (_) @value) @typed
(member_access_expression object: (_) @value name: (name) @member) @typed
((member_call_expression object: (_) @value name: (name) @member) @typed (#set! by call))
(function_call_expression function: (_) @callee) @typed

(assignment_expression left: (variable_name) @typed right: (_) @value)
(assignment_expression left: (subscript_expression . (variable_name) @typed .) (#set! gives array))
[(simple_parameter type: (_) @type name: (_) @typed) (property_promotion_parameter type: (_) @type name: [(_ (name) @typed) (variable_name) @typed])]
(variadic_parameter name: (_) @typed (#set! gives array))
(property_declaration type: (_) @type (property_element name: (_) @typed))
(_ name: (_) @typed return_type: (_) @result)

[(function_definition) (method_declaration) (anonymous_function) (arrow_function)] @function
(_ return_type: (_) @result) @function
