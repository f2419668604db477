(goto_statement (identifier) @linked)
(label_statement (identifier) @linked)

((attribute (identifier) @refuse.cycle_case)
  (#set! reason "it names an attribute of the language"))
