
((indented_block [(if_expression) (match_expression)] @refuse.toggle_ternary @refuse.toggle_switch) @_block
  (#match? @_block "<end (if|match)>")
  (#set! reason "an `end` marker would lose its statement"))
(case_clause pattern: (_) @refuse_inside.toggle_interpolation (#set! reason "it is a pattern"))
(val_definition pattern: (_) @refuse_inside.toggle_interpolation (#set! reason "it is a pattern"))
