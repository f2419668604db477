((function_definition name: (_) @definition.function) @scope.function (#set! in file) (#set! visible always))

; A variable is global, unless a function declares it. `A=1 command` sets one for that command alone.
((variable_assignment name: (_) @definition.global) @_assignment
  (#not-has-parent? @_assignment command)
  (#set! in file)
  (#set! implicit)
  (#set! visible always))
(for_statement variable: (_) @definition.global (#set! in file) (#set! implicit) (#set! visible always))
(command name: (_) @_command argument: (word) @definition.global
  (#any-of? @_command "read" "mapfile" "readarray")
  (#set! name "^[A-Za-z_]\\w*$")
  (#set! in file)
  (#set! implicit)
  (#set! visible always))
(declaration_command ["export" "readonly"] (variable_name) @definition.global (#set! in file) (#set! implicit) (#set! visible always))
(declaration_command ["local" "declare" "typeset"]
  [(variable_name) @definition.variable (variable_assignment name: (_) @definition.variable)])
