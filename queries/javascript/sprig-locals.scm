[(statement_block) (for_statement) (for_in_statement) (catch_clause) (switch_body)] @scope
[
  (arrow_function)
  (function_expression)
  (generator_function)
  (method_definition)
  (class_body)
] @scope.function

((function_declaration name: (_) @definition.function) @scope.function (#set! visible always))
((generator_function_declaration name: (_) @definition.function) @scope.function
  (#set! visible always))
(function_expression name: (_) @definition.function)
(generator_function name: (_) @definition.function)
((class_declaration name: (_) @definition.class) @scope (#set! visible later))
(class) @scope
(class name: (_) @definition.class)

(formal_parameters (_) @definition.parameter)
(arrow_function parameter: (_) @definition.parameter)
(catch_clause parameter: (_) @definition.variable)
(for_in_statement kind: _ left: (_) @definition.variable right: (_) @declaration)
(for_in_statement "var" left: (_) @definition.variable right: (_) @declaration (#set! in function))

(lexical_declaration (_ name: (_) @definition.variable) @declaration (#set! visible later))
(variable_declaration (_ name: (_) @definition.variable) @declaration
  (#set! in function)
  (#set! visible always))
(variable_declarator name: (identifier) @kind.function value: [(arrow_function) (function_expression)])

(import_clause (identifier) @definition.import (#set! visible always))
(namespace_import (_) @definition.import (#set! visible always))
(import_specifier name: (_) @definition.import !alias (#set! visible always))
(import_specifier alias: (_) @definition.import (#set! visible always))

(method_definition name: (_) @definition.method (#set! in member) (#set! name "^(?!constructor$).*"))
(class_body (_ property: (_) @definition.field) (#set! in member))
(assignment_expression left: (_ object: (this) property: (_) @definition.field) (#set! in member))

; The bodies of types, which say whose a member is.
[(class_body) (object) (function_expression) (function_declaration)] @members
(_ name: (_) @owner body: (class_body) @members)
