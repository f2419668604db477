((number) @typed (#set! gives number) (#not-match? @typed "n$"))
([(string) (template_string)] @typed (#set! gives string))
([(true) (false)] @typed (#set! gives boolean))
((array) @typed (#set! gives ":array"))
([(arrow_function) (function_expression)] @typed (#set! gives ":callable"))
(new_expression constructor: (identifier) @type) @typed
(parenthesized_expression . (_) @value .) @typed
(ternary_expression consequence: (_) @value alternative: (_) @value) @typed
((unary_expression operator: "!") @typed (#set! gives boolean))
((unary_expression operator: "typeof") @typed (#set! gives string))
((unary_expression operator: "-" argument: (_) @value) @typed (#set! by arithmetic))
((binary_expression operator: ["==" "===" "!=" "!==" "<" "<=" ">" ">=" "in" "instanceof"]) @typed (#set! gives boolean))
((binary_expression left: (_) @value operator: ["-" "*" "/" "%"]) @typed (#set! by arithmetic))
((binary_expression left: (_) @value operator: "+" right: (_) @value) @typed (#set! by plus))
(binary_expression left: (_) @value operator: ["&&" "||" "??"] right: (_) @value) @typed
((await_expression (_) @value) @typed (#set! by await))
((subscript_expression object: (_) @value index: [(number) (identifier) (binary_expression)]) @typed (#set! by index))
(member_expression object: (_) @value property: (_) @member) @typed
(call_expression function: (_) @callee) @typed
((call_expression function: (member_expression) @_name) @typed
  (#any-of? @_name "Object.keys" "Object.values" "Object.entries" "Array.from")
  (#set! gives ":array"))

(variable_declarator name: (_) @typed value: (_) @value (#set! reassignable))
(lexical_declaration "const" (variable_declarator name: (_) @typed value: (_) @value))
(for_in_statement left: (_) @typed "of" right: (_) @value (#set! by loop))
(for_in_statement left: (array_pattern (_) @typed) "of" right: (_) @value (#set! by "loop part"))
(for_in_statement left: (_) @typed "in" (#set! gives string))
(class_body (_ property: (_) @typed value: (_) @value))
(assignment_expression left: (member_expression property: (_) @typed) right: (_) @value)
(function_declaration name: (_) @typed (#set! gives ":callable"))
(function_declaration "async" name: (_) @typed @result (#set! gives ":promise"))
(method_definition "async" name: (_) @typed @result (#set! gives ":promise"))
(method_definition "*" name: (_) @typed (#set! unknown))

[(function_declaration) (function_expression) (arrow_function) (method_definition) (generator_function) (generator_function_declaration)] @function
