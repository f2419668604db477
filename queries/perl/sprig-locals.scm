; A name is offered without its sigil, which changes with its use: `@a`, `$a[0]`.
[(block) (block_statement) (for_statement) (cstyle_for_statement) (loop_statement) (conditional_statement)] @scope
(anonymous_subroutine_expression) @scope.function
((subroutine_declaration_statement name: (_) @definition.function) @scope.function
  (#set! in file)
  (#set! visible always))

(variable_declaration) @definition.variable
(assignment_expression left: (variable_declaration) @definition.variable) @declaration
(for_statement ["my" "our" "state"] variable: (_) @definition.variable ")" @declaration)
(signature (_ . [(scalar) (array) (hash)] @definition.parameter))
(use_statement module: (_) @_module (list_expression . (autoquoted_bareword) @definition.constant) (#eq? @_module "constant"))
