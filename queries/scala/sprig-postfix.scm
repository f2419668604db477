; regrouped
[
  (call_expression) (field_expression) (generic_function) (instance_expression) (prefix_expression)
  (infix_expression) (parenthesized_expression) (tuple_expression) (interpolated_string_expression)
  (string) (character_literal) (integer_literal) (floating_point_literal) (boolean_literal)
  (null_literal) (match_expression) (if_expression)
] @expression
((identifier) @expression (#not-has-parent? @expression field_expression parameter class_parameter binding))
(field_expression value: (identifier) @expression)

([
  (block (_) @statement @effect)
  (indented_block (_) @statement @effect)
  (template_body (_) @statement @effect)
  (compilation_unit (_) @statement @effect)
  (case_clause body: (_) @statement @effect)
  (lambda_expression "=>" (_) @statement @effect)
  (if_expression [consequence: (_) alternative: (_)] @statement @effect)
] @_
  (#not-kind-eq? @statement
    val_definition var_definition function_definition given_definition class_definition
    object_definition if_expression while_expression for_expression try_expression
    lambda_expression block indented_block))
[(assignment_expression) (return_expression) (throw_expression)] @void
((infix_expression operator: (_) @_operator) @void
  (#lua-match? @_operator "^[^=].*=$")
  (#not-any-of? @_operator "!=" "<=" ">="))

; Whole expressions that are no statements.
[
  (val_definition value: (_) @value)
  (var_definition value: (_) @value)
  (function_definition body: (_) @value)
  (assignment_expression right: (_) @value)
  (return_expression (_) @value)
  (arguments (_) @value)
] @_

(prefix_expression "!") @negation
((infix_expression operator: (_) @_operator) @comparison (#any-of? @_operator "==" "!=" "eq" "ne" "<" "<=" ">" ">="))
(parenthesized_expression) @group

[(import_declaration) (package_identifier) (type_arguments) (parameters) (class_parameters)] @ignore
