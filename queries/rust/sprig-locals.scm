[(block) (for_expression) (if_expression) (while_expression) (match_arm) (function_type)] @scope
((else_clause) @scope (#set! apart))
(closure_expression) @scope.function

((function_item name: (_) @definition.function) @scope.function
  (#set! closed)
  (#set! visible always))
((function_signature_item name: (_) @definition.function) @scope (#set! visible always))
((struct_item name: (_) @definition.struct) @scope (#set! visible always))
((union_item name: (_) @definition.struct) @scope (#set! visible always))
((type_item name: (_) @definition.type) @scope (#set! visible always))
((enum_item name: (_) @definition.enum) @scope (#set! visible always))
((trait_item name: (_) @definition.interface) @scope (#set! visible always))
(impl_item) @scope
(const_item name: (_) @definition.constant (#set! visible always))
(static_item name: (_) @definition.constant (#set! visible always))
(mod_item name: (_) @definition.module (#set! visible always))
(mod_item name: (_) @name body: (_) @scope)
(macro_definition name: (_) @definition.macro)

; These need `self.` or a path, even from inside.
(impl_item type: (_) @name body: (_) @scope.class (#set! private))
(trait_item name: (_) @name body: (_) @scope.class (#set! private))
(enum_item name: (_) @name body: (_) @scope.class (#set! private))
(enum_variant name: (_) @definition.enum_member (#set! visible always))
(field_declaration name: (_) @definition.field (#set! in member))

(parameter pattern: (_) @definition.parameter)
(self_parameter (self) @definition.parameter)
(closure_parameters (_) @definition.parameter)
(type_parameters (_ name: (_) @definition.type_parameter))

; In a pattern, a name with a capital, such as `None`, is compared and not bound.
(let_declaration pattern: (_) @definition.variable (#set! name "^[^A-Z].*")) @declaration
(let_condition pattern: (_) @definition.variable (#set! name "^[^A-Z].*")) @declaration
(field_pattern name: (shorthand_field_identifier) @definition.variable)
(for_expression pattern: (_) @definition.variable value: (_) @declaration)
(match_pattern . (_) @definition.variable (#set! name "^[^A-Z].*"))

(use_declaration argument: (_) @definition.import (#set! visible always) (#set! name "^(?!self$).*"))
(scoped_use_list
  path: (_) @definition.import
  list: (_ (self))
  (#set! visible always))

; The bodies of types, which say whose a member is.
[(struct_item name: (_) @owner) (impl_item type: (_) @owner) (trait_item name: (_) @owner)] @members
(enum_item name: (_) @owner body: (_) @members)
(enum_variant body: (_) @members)
