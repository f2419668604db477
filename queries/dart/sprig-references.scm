(identifier) @reference
(type_identifier) @reference.type
[
  (unconditional_assignable_selector (identifier) @ignore)
  (conditional_assignable_selector (identifier) @ignore)
  (cascade_selector (identifier) @ignore)
  (label (identifier) @ignore)
  (labeled_statement (identifier) @ignore)
  (break_statement (identifier) @ignore)
  (continue_statement (identifier) @ignore)
  (field_initializer . (identifier) @ignore)
  (constructor_param (identifier) @ignore)
  (super_formal_parameter (identifier) @ignore)
  (constructor_signature (identifier) @ignore)
  (new_expression (identifier) @ignore)
  (const_object_expression (identifier) @ignore)
]
((identifier_dollar_escaped) @reference @shorthand (#set! shorthand format) (#set! longhand "$name"))

(assignment_expression left: (_) @write operator: "=")
(assignment_expression left: (_) @update operator: _ @_operator (#not-eq? @_operator "="))
[(postfix_expression (assignable_expression) @update) (unary_expression (assignable_expression) @update)]

; Of several in one declaration, the later see the first.
(initialized_variable_definition name: (_) @definition.variable @declaration)
(optional_formal_parameters "{" (formal_parameter (identifier) @shorthand) (#set! shorthand keyword))
(initialized_variable_definition "late" name: (_) @doubtful (#set! doubt "it is `late`"))
([(record_pattern) (list_pattern) (map_pattern) (object_pattern) (variable_pattern)] @mentions
  (#set! reason "a pattern has its name"))
(for_loop_parts "(" . (identifier) @doubtful . "in" (#set! doubt "a loop assigns to it"))
([(constructor_param (identifier) @mentions) (super_formal_parameter (identifier) @mentions)]
  (#set! reason "a constructor's parameter has its name"))
