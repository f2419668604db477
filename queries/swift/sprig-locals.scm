; regrouped
[
  (function_body) (computed_property) (computed_getter) (if_statement) (for_statement) (while_statement)
  (repeat_while_statement) (do_statement) (switch_entry)
] @scope
((catch_block) @scope (#set! apart))
(if_statement (else) @scope.block (#set! apart))
(guard_statement (else) @scope.block)
[
  (lambda_literal) (init_declaration) (subscript_declaration) (computed_setter) (willset_clause)
  (didset_clause)
] @scope.function
((function_declaration "func" . name: (simple_identifier) @definition.function) @scope.function
  (#set! visible always))
(protocol_function_declaration "func" . name: (simple_identifier) @definition.function) @scope.function

(class_declaration name: (type_identifier) @definition.class @name) @scope.class
(class_declaration "struct" name: (type_identifier) @kind.struct)
(class_declaration "enum" name: (type_identifier) @kind.enum)
(class_declaration "extension" name: (_) @name @uses) @scope.class
(protocol_declaration name: (type_identifier) @definition.interface @name) @scope.class
(typealias_declaration "typealias" . name: (type_identifier) @definition.type) @scope
(enum_entry name: (simple_identifier) @definition.enum_member)
(type_parameter . (type_identifier) @definition.type_parameter)
(import_declaration (identifier (simple_identifier) @definition.import .))

(parameter (simple_identifier) @definition.parameter . ":")
(lambda_parameter name: (simple_identifier) @definition.parameter)
[
  (computed_setter (simple_identifier) @definition.parameter)
  (willset_clause (simple_identifier) @definition.parameter)
  (didset_clause (simple_identifier) @definition.parameter)
]
(catch_block (catch_keyword) @definition.variable !error (#set! as error))
(computed_setter (setter_specifier) @definition.parameter . "{" (#set! as newValue))

(_ bound_identifier: (_) @definition.variable)
(_ bound_identifier: (_) @definition.variable . "=" . (_) @declaration)
(_ bound_identifier: (_) @definition.variable . (type_annotation) . "=" . (_) @declaration)
(for_statement item: (pattern bound_identifier: (_) @definition.variable) collection: (_) @declaration)
(property_declaration name: (pattern bound_identifier: (_) @definition.variable) . "=" . (_) @declaration)
(property_declaration name: (pattern bound_identifier: (_) @definition.variable) . (type_annotation) . "=" . (_) @declaration)
(property_declaration name: (pattern (pattern . (simple_identifier) @definition.variable .))) @declaration
(for_statement item: (pattern (pattern . (simple_identifier) @definition.variable .)) collection: (_) @declaration)
; After `case let`, every plain name is bound. `.none` is no plain name.
(_ (value_binding_pattern) (pattern . (simple_identifier) @definition.variable .) @_name
  (#not-lua-match? @_name "^%."))

; The bodies of types, which say whose a member is.
[(class_declaration name: (_) @owner) (protocol_declaration name: (_) @owner)] @members
