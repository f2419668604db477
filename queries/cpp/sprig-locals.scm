; inherits: c

[
  (for_range_loop)
  (if_statement)
  (while_statement)
  (switch_statement)
  (catch_clause)
] @scope
(lambda_expression) @scope.function

(lambda_expression declarator: (_ parameters: (_ (_ declarator: (_) @definition.parameter))))
(lambda_capture_specifier (_ left: (_) @definition.variable))
(catch_clause parameters: (_ (_ declarator: (_) @definition.variable)))
(for_range_loop declarator: (_) @definition.variable right: (_) @declaration)

(class_specifier name: (_) @definition.class @name body: (_) @scope.class)
(struct_specifier name: (_) @definition.struct @name body: (_) @scope.class)
(union_specifier name: (_) @definition.struct @name body: (_) @scope.class)
(class_specifier (base_class_clause (_) @uses) body: (_) @scope.class)
(struct_specifier (base_class_clause (_) @uses) body: (_) @scope.class)
(enum_specifier ["class" "struct"] name: (_) @name body: (_) @scope.class)
(field_declaration declarator: (_) @definition.field)
(function_declarator declarator: (field_identifier) @kind.method)

; A method that is defined outside its class sees the members.
(function_definition
  declarator: [
    (_ declarator: (_ scope: (_) @uses))
    (_ (_ declarator: (_ scope: (_) @uses)))
  ]) @scope.function

(namespace_definition name: (_) @definition.module @name body: (_) @scope)
(namespace_alias_definition name: (_) @definition.module)
(alias_declaration name: (_) @definition.type)
(concept_definition name: (_) @definition.interface)
(using_declaration (qualified_identifier) @definition.import)

; What a template declares is visible after it, and its parameters are not.
((template_declaration) @scope (#set! only type_parameter))
(template_parameter_list
  (_ [(type_identifier) @definition.type_parameter declarator: (_) @definition.type_parameter]))

; `void Shape::draw()` adds no name to the scope that it stands in.
(function_definition
  declarator: [
    (_ declarator: (qualified_identifier) @definition.method)
    (_ (_ declarator: (qualified_identifier) @definition.method))
  ]
  (#set! in member))
