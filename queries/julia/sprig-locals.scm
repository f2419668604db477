[(for_statement) (while_statement) (let_statement) (try_statement) (comprehension_expression)] @scope
([(catch_clause) (finally_clause)] @scope (#set! apart))
[(function_definition) (macro_definition) (arrow_function_expression) (do_clause)] @scope.function
(module_definition name: (_) @definition.module) @scope

; An assignment makes no new variable where a scope around has one.
(assignment . (_) @definition.variable (#set! implicit) (#set! visible later)) @declaration
(local_statement [(identifier) @definition.variable (assignment . (_) @definition.variable)])
(const_statement (assignment . (_) @definition.constant) (#set! visible always))
(let_statement (let_binding . (_) @definition.variable) @declaration)
(for_statement (for_binding . (_) @definition.variable) @declaration)
(for_clause (for_binding . (_) @definition.variable) (#set! visible always))
(catch_clause "catch" . (identifier) @definition.variable)

((function_definition
  (signature [
    (identifier) @definition.function
    (call_expression . (identifier) @definition.function)
    (_ . (call_expression . (identifier) @definition.function))
    (_ . (_ . (call_expression . (identifier) @definition.function)))
  ])) @scope.function
  (#set! visible always))
((macro_definition (signature (call_expression . (identifier) @definition.macro))) @scope.function (#set! visible always))
(signature [
  (argument_list) @definition.parameter
  (call_expression (argument_list) @definition.parameter)
  (_ . (call_expression (argument_list) @definition.parameter))
  (_ . (_ . (call_expression (argument_list) @definition.parameter)))
])
; `f(x) = x` defines a function too.
(assignment . [(call_expression (argument_list) @definition.parameter) (where_expression . (call_expression (argument_list) @definition.parameter))]) @_function
(assignment . [(call_expression) (where_expression)]) @scope.function
((assignment . [(call_expression . (identifier) @definition.function) (where_expression . (call_expression . (identifier) @definition.function))]) @scope.function
  (#set! visible always))
(arrow_function_expression . (_) @definition.parameter)
(do_clause . (argument_list) @definition.parameter)
(where_expression . (_) [
  (identifier) @definition.type_parameter
  (binary_expression . (identifier) @definition.type_parameter)
  (curly_expression [(identifier) @definition.type_parameter (binary_expression . (identifier) @definition.type_parameter)])
])

(type_head [
  (identifier) @definition.struct
  (_ . (identifier) @definition.struct)
  (_ . (parametrized_type_expression . (identifier) @definition.struct))
] (#set! visible always))
(struct_definition [(identifier) (typed_expression)] @definition.field (#set! in member))
[(using_statement (identifier) @definition.import) (import_statement (identifier) @definition.import)]
[(selected_import (_) (identifier) @definition.import) (import_alias (identifier) @definition.import .)]

; The bodies of types, which say whose a member is.
(struct_definition (type_head) @owner) @members
