; A name that `cycle_case` starts with a capital is no longer a variable or a function.
((alias) @invalid
  (#set! reason "it would become the name of a module"))
