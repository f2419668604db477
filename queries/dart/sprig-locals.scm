; regrouped
[
  (block) (for_statement) (for_element) (if_statement) (if_element) (switch_statement_case)
  (switch_statement_default) (switch_expression_case)
] @scope
(function_expression) @scope.function
; A signature or a `catch` and its body are siblings.
((catch_clause) @scope.block (#set! through block))
("else" @scope.block (#set! apart))
([(function_signature name: (_) @definition.function) (getter_signature name: (_) @definition.variable)] @scope.function.block
  (#not-has-parent? @scope.function.block method_signature)
  (#set! through "function_body ;"))
((setter_signature) @scope.function.block (#not-has-parent? @scope.function.block method_signature) (#set! through "function_body ;"))
((method_signature) @scope.function.block (#set! through function_body))
(method_signature (function_signature name: (_) @definition.method) (#set! in class))
(method_signature (getter_signature name: (_) @definition.property) (#set! in class))
[(declaration (constructor_signature) @scope.block) (declaration (constant_constructor_signature) @scope.block)]
(function_type) @scope

(class_definition name: (_) @definition.class @name) @scope.class
(mixin_declaration (identifier) @definition.interface @name) @scope.class
(enum_declaration name: (_) @definition.enum @name) @scope.class
(extension_declaration) @scope.class
(type_alias "typedef" . (type_identifier) @definition.type . ["=" (type_parameters)]) @scope
(enum_constant name: (_) @definition.enum_member)
(type_parameter . (type_identifier) @definition.type_parameter)
(import_specification (identifier) @definition.import)
(combinator "show" (identifier) @definition.import)

(formal_parameter (identifier) @definition.parameter)
(catch_parameters (identifier) @definition.variable)
[(initialized_identifier) (static_final_declaration)] @definition.variable @declaration
(initialized_variable_definition name: (_) @definition.variable)
(initialized_variable_definition name: (_) @definition.variable) @declaration
(for_loop_parts name: (_) @definition.variable ")" @declaration)
(pattern_variable_declaration [(record_pattern) (list_pattern)] @definition.variable) @declaration
(variable_pattern (identifier) @definition.variable)

; The bodies of types, which say whose a member is.
[(class_definition name: (_) @owner) (enum_declaration name: (_) @owner) (mixin_declaration (identifier) @owner)] @members
