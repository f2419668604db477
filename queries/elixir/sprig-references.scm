((identifier) @reference (#not-lua-match? @reference "^_$") (#not-lua-match? @reference "^__%u+__$"))
[
  (call target: (identifier) @ignore)
  (dot right: (identifier) @ignore)
  (unary_operator operator: "@" operand: (identifier) @ignore)
  (unary_operator operator: "&" operand: (binary_operator left: (identifier) @ignore operator: "/"))
  (binary_operator operator: "|>" right: (identifier) @ignore)
]
; The `else` of a `with` sees none of its clauses' variables.
(call target: (identifier) @_form (do_block) @merged (#eq? @_form "with"))
((unary_operator operator: "&") @scope (#set! deferred))

((bitstring) @mentions (#set! reason "a bitstring has its name"))
(binary_operator operator: "\\\\" right: (_) @mentions (#set! reason "a default value has its name"))
((call target: (identifier) @_form) @opaque
  (#any-of? @_form "quote" "match?" "assert_receive" "assert_received" "refute_receive" "destructure" "from" "test" "setup")
  (#not-any-of? @_form "test" "setup")
  (#set! reason "it is an argument of a macro"))
(call target: (identifier) @_form (arguments (_) (_) @mentions)
  (#any-of? @_form "test" "setup")
  (#set! reason "it is an argument of a macro"))
(call target: (identifier) @dynamic (#any-of? @dynamic "binding" "var!"))
((sigil (sigil_name) @_name) @mentions (#any-of? @_name "H" "L" "E") (#set! reason "a template has its name"))
((identifier) @doubtful (#eq? @doubtful "assigns") (#set! doubt "a template may read it"))
