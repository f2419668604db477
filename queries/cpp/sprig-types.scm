; inherits: c

((new_expression type: (_) @type) @typed (#set! gives ":pointer $self"))
((lambda_expression) @typed (#set! gives ":callable"))
((call_expression function: (qualified_identifier) @type) @typed (#match? @type "^std::(string$|vector[<]|map[<]|set[<])"))

(declaration
  type: (placeholder_type_specifier)
  declarator: (init_declarator
    declarator: [(identifier) @typed (reference_declarator (identifier) @typed) (pointer_declarator (identifier) @typed)]
    value: (_) @value))
(for_range_loop declarator: [(identifier) @typed (reference_declarator (identifier) @typed)] right: (_) @value (#set! by loop))
[
  (for_range_loop type: (_) @type declarator: (_) @declarator)
  (optional_parameter_declaration type: (_) @type declarator: (_) @declarator)
]
(alias_declaration name: (_) @typed type: (_) @type)
; In a function, `std::vector<int> sizes(count)` declares a variable.
(compound_statement (declaration type: (_) @type declarator: (function_declarator declarator: (identifier) @typed)))

(lambda_expression) @function
