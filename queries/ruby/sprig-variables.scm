[(if_modifier body: (_) @conditional condition: (_) @first) (unless_modifier body: (_) @conditional condition: (_) @first)]
(operator_assignment operator: ["&&=" "||="] right: (_) @conditional)
((call receiver: (_) @_receiver arguments: (_) @conditional) (#contains? @_receiver "&."))
(call operator: "&." arguments: (_) @conditional)
[(rescue) (in_clause)] @conditional
(rescue_modifier (_) @conditional)
(lambda parameters: (_) @deferred)
(unary operator: "defined?" operand: (_) @unevaluated)
[(heredoc_body) (alias) (undef)] @unevaluated

[(heredoc_beginning) (range)] @place
(chained_string (string) @place)
(binary left: (regex) @place operator: "=~")
(scope_resolution name: (_) @place)
(call receiver: (self) @place)
