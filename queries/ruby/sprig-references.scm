[(identifier) (constant) (instance_variable) (class_variable) (global_variable)] @reference
(pair key: (hash_key_symbol) @reference !value)
(keyword_pattern key: (hash_key_symbol) @reference !value)
(call method: (_) @ignore)
(scope_resolution name: (_) @ignore)
[(setter (_) @ignore) (alias (_) @ignore) (undef (_) @ignore)]

(assignment left: (_) @write)
(operator_assignment left: (_) @update)
[(match_pattern pattern: (_) @definition.variable) (test_pattern pattern: (_) @definition.variable)]
[(find_pattern (_) @definition.variable) (as_pattern value: (_) @definition.variable)]

(pair key: (_) @shorthand !value (#set! shorthand field) (#set! longhand "$key: $name"))
(keyword_pattern key: (_) @shorthand !value (#set! shorthand field) (#set! longhand "$key: $name"))
(keyword_parameter name: (_) @shorthand (#set! shorthand keyword))

; A lambda's parameters stand before its block.
([(block) (do_block) (lambda)] @scope (#set! deferred))
(singleton_method object: (_) @outer)
(singleton_class value: (_) @outer)
(class superclass: (_) @outer)

((identifier) @dynamic (#any-of? @dynamic "binding" "eval" "local_variables"))
(call method: (_) @dynamic arguments: (_ . [(string) (heredoc_beginning) (identifier)])
  (#any-of? @dynamic "instance_eval" "class_eval" "module_eval"))
((super) @dynamic (#set! after "(?![(\\w:@*&\"'])|(?<=\n\\s*)|if\\b|unless\\b|do\\b")
  (#set! reason "a bare `super` passes the parameters on"))
(binary left: (regex) @mentions "=~" (#contains? @mentions "(?<")
  (#set! reason "a named group of a regular expression may assign to it"))
; A heredoc's text comes after the line, and so outside a block that ends in that line.
((block) @dynamic (#match? @dynamic "[<][<][~-]?[A-Z\"']") (#set! reason "a heredoc may use it"))
