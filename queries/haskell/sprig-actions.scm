; A name that `cycle_case` starts with a capital is no longer a variable.
([(constructor) (name)] @invalid
  (#set! reason "it would become the name of a constructor or a type"))
