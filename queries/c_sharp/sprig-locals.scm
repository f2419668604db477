[
  (block)
  (for_statement)
  (foreach_statement)
  (using_statement)
  (fixed_statement)
  (while_statement)
  (catch_clause)
  (switch_body)
  (switch_expression_arm)
  (query_expression)
] @scope

[
  (constructor_declaration)
  (operator_declaration)
  (conversion_operator_declaration)
  (indexer_declaration)
  (lambda_expression)
  (anonymous_method_expression)
] @scope.function

(method_declaration name: (_) @definition.method) @scope.function
((local_function_statement name: (_) @definition.function) @scope.function (#set! visible always))
((delegate_declaration name: (_) @definition.type) @scope (#set! visible always))
(property_declaration name: (_) @definition.property) @scope.function
(event_declaration name: (_) @definition.property) @scope.function

((class_declaration name: (_) @definition.class @name) @scope.class (#set! visible always))
((record_declaration name: (_) @definition.class @name) @scope.class (#set! visible always))
((struct_declaration name: (_) @definition.struct @name) @scope.class (#set! visible always))
((interface_declaration name: (_) @definition.interface @name) @scope.class (#set! visible always))
((enum_declaration name: (_) @definition.enum @name) @scope.class (#set! visible always))
(class_declaration (base_list (_) @uses)) @scope.class
(record_declaration (base_list (_) @uses)) @scope.class
(enum_member_declaration name: (_) @definition.enum_member)
(namespace_declaration name: (_) @name) @scope
(using_directive name: (_) @definition.import)

(parameter name: (_) @definition.parameter)
(parameter_list name: (_) @definition.parameter)
(implicit_parameter) @definition.parameter
(type_parameter name: (_) @definition.type_parameter)

(variable_declarator . (_) @definition.variable) @declaration
(foreach_statement left: (_) @definition.variable right: (_) @declaration)
(catch_declaration name: (_) @definition.variable)
(declaration_expression name: (_) @definition.variable)
(declaration_pattern name: (_) @definition.variable)
(recursive_pattern name: (_) @definition.variable)
(var_pattern name: (_) @definition.variable)
(parenthesized_variable_designation) @definition.variable

(from_clause name: (_) @definition.variable) @declaration
(let_clause . (_) @definition.variable) @declaration
(join_clause (_) @definition.variable . "in")
(join_into_clause (_) @definition.variable)

; The bodies of types, which say whose a member is.
[
  (class_declaration name: (_) @owner)
  (record_declaration name: (_) @owner)
  (struct_declaration name: (_) @owner)
  (interface_declaration name: (_) @owner)
  (enum_declaration name: (_) @owner)
] @members
