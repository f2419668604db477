[(do_statement) (while_statement) (for_statement) (if_statement)] @scope
((repeat_statement) @scope (#set! open))
([(elseif_statement) (else_statement)] @scope (#set! open) (#set! apart))
[(function_definition) (function_declaration)] @scope.function

(parameters name: (_) @definition.parameter)
(function_declaration name: (method_index_expression) parameters: (_) @definition.parameter
  (#set! as self))
(for_generic_clause (variable_list) @definition.variable) @declaration
(for_numeric_clause name: (_) @definition.variable) @declaration

; Without `local`, a name that is not declared becomes a global.
(assignment_statement (variable_list) @definition.global
  (#set! in file)
  (#set! implicit)
  (#set! visible later)) @declaration
((function_declaration name: (identifier) @definition.function) @scope.function
  (#set! in file)
  (#set! implicit)
  (#set! visible later))

(variable_declaration [(variable_list) @definition.variable (_ (variable_list) @definition.variable)]) @declaration
(function_declaration "local" name: (_) @definition.function) @scope.function
(assignment_statement
  (variable_list . (identifier) @kind.function)
  (expression_list . (function_definition)))

(function_declaration name: (_ field: (_) @definition.function) (#set! in member))
(function_declaration name: (_ method: (_) @definition.method) (#set! in member))
(variable_list (dot_index_expression field: (_) @definition.field) (#set! in member))
(field name: (identifier) @definition.field (#set! in member))

; The bodies of types, which say whose a member is.
(table_constructor) @members
(function_declaration name: (_ table: (identifier) @owner) @members)
