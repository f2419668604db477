(identifier) @reference
(dot_index_expression field: (_) @ignore)
(method_index_expression method: (_) @ignore)
(field . name: (identifier) @ignore . "=")
(field "[" name: (identifier) @reference)
[(goto_statement (_) @ignore) (label_statement (_) @ignore) (attribute (_) @ignore)]

(assignment_statement (variable_list) @write)

(dot_index_expression table: (_) @_debug field: (_) @dynamic
  (#eq? @_debug "debug")
  (#any-of? @dynamic "getlocal" "setlocal" "getupvalue" "setupvalue"))
