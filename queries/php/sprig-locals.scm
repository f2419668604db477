((function_definition name: (_) @definition.function) @scope.function
  (#set! closed)
  (#set! in file)
  (#set! visible always))
((method_declaration name: (_) @definition.method) @scope.function (#set! closed) (#set! in member))
((anonymous_function) @scope.function (#set! closed))
(arrow_function) @scope.function

(class_declaration name: (_) @definition.class (#set! visible always))
(trait_declaration name: (_) @definition.class (#set! visible always))
(interface_declaration name: (_) @definition.interface (#set! visible always))
(enum_declaration name: (_) @definition.enum (#set! visible always))
(namespace_use_clause [(name) (qualified_name)] @definition.import !alias)
(namespace_use_clause alias: (_) @definition.import)

(const_element . (_) @definition.constant (#set! visible later))
(declaration_list (const_declaration (_ . (name) @definition.constant)) (#set! in member))
(enum_case name: (_) @definition.enum_member (#set! in member))
(property_element name: (_) @definition.property (#set! in member) (#set! name "[^$]+"))
(property_promotion_parameter name: (_ (name) @definition.property) (#set! in member))

(formal_parameters (_ name: (_) @definition.parameter))
(method_declaration parameters: (_) @definition.parameter (#set! as "$this"))
(anonymous_function_use_clause (_) @definition.variable)
(assignment_expression left: (_) @definition.variable) @declaration
(reference_assignment_expression left: (_) @definition.variable) @declaration
(foreach_statement "as" . (_) @definition.variable)
(catch_clause name: (_) @definition.variable)
(global_declaration (_) @definition.variable)
(static_variable_declaration name: (_) @definition.variable)

; `$rows[] = …` makes the array.
(assignment_expression left: (subscript_expression . (variable_name) @definition.variable)) @declaration

; The bodies of types, which say whose a member is.
(declaration_list) @members
(_ name: (name) @owner body: (declaration_list) @members)
