[(block) (case_clause) (for_expression) (extension_definition)] @scope
((indented_block) @scope (#set! open))
(lambda_expression) @scope.function
((function_definition name: (_) @definition.function) @scope.function (#set! open) (#set! visible always))
(function_declaration name: (_) @definition.function) @scope.function
(instance_expression (template_body) @scope.class)
(given_definition) @scope
(given_definition name: (identifier) @definition.variable) @scope

((class_definition name: (_) @definition.class @name) @scope.class (#set! visible always))
((object_definition name: (_) @definition.module @name) @scope.class (#set! visible always))
((trait_definition name: (_) @definition.interface @name) @scope.class (#set! visible always))
((enum_definition name: (_) @definition.enum @name) @scope.class (#set! visible always))
(type_definition name: (_) @definition.type) @scope
(simple_enum_case name: (_) @definition.enum_member)
(full_enum_case name: (_) @definition.enum_member) @scope
(type_parameters name: (identifier) @definition.type_parameter)
[(covariant_type_parameter name: (_) @definition.type_parameter) (contravariant_type_parameter name: (_) @definition.type_parameter)]

[(parameter name: (_) @definition.parameter) (binding name: (_) @definition.parameter)]
(lambda_expression parameters: (identifier) @definition.parameter)
(class_parameter name: (_) @definition.field)

[(val_definition pattern: (_) @definition.variable) (var_definition pattern: (_) @definition.variable)] @declaration
[(val_declaration name: (_) @definition.variable) (var_declaration name: (_) @definition.variable)]
; In a pattern, a name with a capital or in backquotes is compared and not bound.
(case_clause pattern: (_) @definition.variable (#set! name "^[^A-Z`].*"))
(enumerator . (_) @definition.variable (#set! name "^[^A-Z`].*")) @declaration

(import_declaration path: (identifier) @definition.import .)
(namespace_selectors (identifier) @definition.import)
[(arrow_renamed_identifier alias: (identifier) @definition.import) (as_renamed_identifier alias: (identifier) @definition.import)]

; The bodies of types, which say whose a member is.
[
  (class_definition name: (_) @owner) (trait_definition name: (_) @owner) (enum_definition name: (_) @owner)
] @members
(object_definition) @members
