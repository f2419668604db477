((subscript_expression (integer) @refuse.toggle_int_readability) @_index
  (#has-parent? @_index encapsed_string heredoc_body)
  (#set! reason "inside a string it would become a string key"))
