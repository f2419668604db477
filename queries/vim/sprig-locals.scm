; What has a prefix such as `s:` is offered after any prefix, as a member is after a dot.
(function_definition) @scope.function
(lambda_expression) @scope.function
((function_definition (function_declaration name: (identifier) @definition.function)) @scope.function
  (#set! closed)
  (#set! in file)
  (#set! visible always))
((function_definition (function_declaration name: (scoped_identifier (identifier) @definition.function))) @scope.function
  (#set! closed)
  (#set! in member))

[(parameters (identifier) @definition.parameter) (default_parameter name: (_) @definition.parameter)]
(lambda_expression (identifier) @definition.parameter "->")

[(let_statement . (_) @definition.variable) (const_statement . (_) @definition.variable)] @declaration
(for_loop variable: (_) @definition.variable iter: (_) @declaration)
((scoped_identifier (scope) @_scope (identifier) @definition.variable) @_name
  (#eq? @_scope "l:")
  (#has-parent? @_name list_assignment))
([(let_statement . (scoped_identifier (scope) @_scope (identifier) @definition.variable))
  (const_statement . (scoped_identifier (scope) @_scope (identifier) @definition.variable))
  (for_loop variable: (scoped_identifier (scope) @_scope (identifier) @definition.variable))]
  (#eq? @_scope "l:"))
([(let_statement . (scoped_identifier (scope) @_scope (identifier) @definition.global))
  (const_statement . (scoped_identifier (scope) @_scope (identifier) @definition.constant))]
  (#not-eq? @_scope "l:")
  (#set! in member))
