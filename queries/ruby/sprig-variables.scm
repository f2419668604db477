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

[(string) (string_array) (symbol_array) (lambda) (binary operator: ["+" "-" "*" "|" "&"] right: [(identifier) (call) (instance_variable)])] @fresh
(lambda) @deferred
[(begin) (rescue_modifier) (body_statement [(rescue) (ensure)])] @guarded
(heredoc_beginning) @kept
; These depend on the last match.
((global_variable) @kept @immobile (#lua-match? @immobile "^%$[%d~&`'+_]$"))

(body_statement [(rescue) (ensure) (else)] @label)
[(return) (yield) (super) (redo) (retry) (heredoc_beginning) (method) (singleton_method) (binary operator: "=~")] @immobile
((identifier) @immobile (#any-of? @immobile "block_given?" "__method__" "last_match" "caller" "it" "_1" "_2"))
([(class) (module) (singleton_class)] @no_host (#set! reason "it is in the body of a class, and not in a method"))
((method) @host (#set! form method))
((singleton_method object: (self)) @host (#set! form static))
((call method: (_) @_method block: (_) @no_host)
  (#match? @_method "^((instance|class|module)_(eval|exec)|define_method|new)$")
  (#set! reason "the block may run with another `self`"))
