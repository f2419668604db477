[
  (block)
  (for_statement)
  (enhanced_for_statement)
  (catch_clause)
  (try_with_resources_statement)
  (switch_block)
  (switch_rule)
] @scope
[(lambda_expression) (constructor_declaration) (compact_constructor_declaration)] @scope.function
(method_declaration name: (_) @definition.method) @scope.function

(class_declaration name: (_) @definition.class @name) @scope.class
(record_declaration name: (_) @definition.class @name) @scope.class
(interface_declaration name: (_) @definition.interface @name) @scope.class
(annotation_type_declaration name: (_) @definition.interface @name) @scope.class
(enum_declaration name: (_) @definition.enum @name) @scope.class
(class_declaration superclass: (_ (_) @uses)) @scope.class
(class_declaration interfaces: (_ (_ (_) @uses))) @scope.class
(object_creation_expression type: (_) @uses (class_body) @scope.class)
(enum_constant body: (_) @scope.class)
(enum_constant name: (_) @definition.enum_member)

(formal_parameter name: (_) @definition.parameter)
(record_declaration parameters: (_ (_ name: (_) @definition.field)))
(lambda_expression parameters: (_) @definition.parameter)
(type_parameter (type_identifier) @definition.type_parameter)

(variable_declarator name: (_) @definition.variable) @declaration
(enhanced_for_statement name: (_) @definition.variable value: (_) @declaration)
(catch_formal_parameter name: (_) @definition.variable)
(resource name: (_) @definition.variable) @declaration
(instanceof_expression name: (_) @definition.variable)
(type_pattern (identifier) @definition.variable)
(record_pattern_component (identifier) @definition.variable)

((import_declaration (scoped_identifier name: (_) @definition.import)) @_import
  (#not-contains? @_import "*"))

; The bodies of types, which say whose a member is.
(object_creation_expression (class_body) @members)
[
  (class_declaration name: (_) @owner)
  (record_declaration name: (_) @owner)
  (interface_declaration name: (_) @owner)
  (enum_declaration name: (_) @owner)
] @members
