((number_literal) @typed (#set! gives ":number"))
((number_literal) @typed (#match? @typed "^-?[0-9]{1,9}$") (#set! gives int))
((number_literal) @typed (#match? @typed "^-?[0-9]*[.][0-9]*$") (#set! gives double))
((char_literal) @typed (#set! gives char))
([(string_literal) (concatenated_string)] @typed (#match? @typed "^\"") (#set! gives "const char *"))
([(true) (false) (unary_expression operator: "!")] @typed (#set! gives ":boolean"))
((sizeof_expression) @typed (#set! gives size_t))
[(cast_expression type: (_) @type) (compound_literal_expression type: (_) @type)] @typed
(parenthesized_expression (_) @value) @typed
(conditional_expression consequence: (_) @value alternative: (_) @value) @typed
((binary_expression operator: ["==" "!=" "<" "<=" ">" ">=" "&&" "||"]) @typed (#set! gives ":boolean"))
((binary_expression left: (_) @value operator: ["+" "-" "*" "/" "%"] right: (_) @value) @typed (#set! by arithmetic))
((pointer_expression operator: "&" argument: (_) @value) @typed (#set! gives ":pointer $self"))
((pointer_expression operator: "*" argument: (_) @value) @typed (#set! by dereference))
((subscript_expression argument: (_) @value) @typed (#set! by index))
(field_expression argument: (_) @value field: (_) @member) @typed
(call_expression function: (_) @callee) @typed

(declaration type: (_) @type declarator: (init_declarator declarator: (_) @declarator))
(declaration type: (_) @type declarator: [(identifier) (pointer_declarator) (array_declarator) (function_declarator)] @declarator)
[
  (parameter_declaration type: (_) @type declarator: (_) @declarator)
  (field_declaration type: (_) @type declarator: (_) @declarator)
  (type_definition type: (_) @type declarator: (_) @declarator)
  (function_definition type: (_) @type declarator: (_) @declarator)
]
; A parameter that is written as an array is a pointer, and `sizeof` does not give its length.
(parameter_declaration type: (_) @type declarator: (array_declarator declarator: (identifier) @typed) (#set! gives "$self *"))
(parameter_declaration declarator: (pointer_declarator declarator: (array_declarator declarator: (identifier) @typed)) (#set! gives ":pointer"))
(parameter_declaration declarator: (array_declarator declarator: (array_declarator declarator: (identifier) @typed)) (#set! gives ":pointer"))

(function_definition type: (_) @result declarator: (_) @declarator) @function
