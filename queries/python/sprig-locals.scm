((function_definition name: (_) @definition.function) @scope.function
  (#set! open)
  (#set! visible later))
(lambda) @scope.function
[
  (list_comprehension)
  (set_comprehension)
  (dictionary_comprehension)
  (generator_expression)
] @scope

; A method does not see the names of its class.
((class_definition name: (_) @definition.class @name) @scope.class
  (#set! open)
  (#set! private)
  (#set! visible later))

(parameters (_) @definition.parameter)
(lambda_parameters (_) @definition.parameter)
(function_definition type_parameters: (_ (_ (_) @definition.type_parameter)))
(class_definition type_parameters: (_ (_ (_) @definition.type_parameter)) (#set! visible always))
(for_in_clause left: (_) @definition.variable (#set! visible always))

(assignment left: (_) @definition.variable (#set! visible later)) @declaration
(for_statement left: (_) @definition.variable right: (_) @declaration (#set! visible later))
(named_expression name: (_) @definition.variable (#set! in function)) @declaration
(as_pattern alias: (_) @definition.variable (#set! visible later))
(global_statement (_) @definition.variable (#set! in file) (#set! visible later))
(type_alias_statement left: (_ (_) @definition.type) (#set! visible later))

(case_pattern (dotted_name . (_) @definition.variable .))
(keyword_pattern (dotted_name . (_) @definition.variable .))
(splat_pattern (_) @definition.variable)
(as_pattern (case_pattern) (identifier) @definition.variable)

(import_statement name: (dotted_name . (_) @definition.import) (#set! visible later))
(import_from_statement name: (dotted_name (_) @definition.import) (#set! visible later))
(aliased_import alias: (_) @definition.import (#set! visible later))

(assignment left: (attribute attribute: (_) @definition.field) (#set! in member))

; The bodies of types, which say whose a member is.
((class_definition name: (_) @owner) @members (#set! open))
(assignment left: (attribute object: (_) @_object attribute: (_) @definition.field)
  (#not-eq? @_object "self")
  (#set! in member)
  (#set! unowned))
