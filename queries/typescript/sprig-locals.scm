; inherits: javascript

[
  (function_type)
  (constructor_type)
  (call_signature)
  (construct_signature)
  (index_signature)
  (conditional_type)
] @scope

((function_signature name: (_) @definition.function) @scope (#set! visible always))
((abstract_class_declaration name: (_) @definition.class) @scope (#set! visible later))
((interface_declaration name: (_) @definition.interface) @scope (#set! visible always))
((type_alias_declaration name: (_) @definition.type) @scope (#set! visible always))
((enum_declaration name: (_) @definition.enum @name) @scope.class (#set! visible always))
((internal_module name: (_) @definition.module @name body: (_) @scope) (#set! visible always))
(import_require_clause (identifier) @definition.import)
(import_alias . (_) @definition.import)

(type_parameter name: (_) @definition.type_parameter)
(mapped_type_clause name: (_) @definition.type_parameter)
(infer_type . (_) @definition.type_parameter)

(enum_body name: (_) @definition.enum_member)
(enum_assignment name: (_) @definition.enum_member)
((method_signature name: (_) @definition.method) @scope (#set! in member))
((abstract_method_signature name: (_) @definition.method) @scope (#set! in member))
(public_field_definition name: (_) @definition.field (#set! in member))
(property_signature name: (_) @definition.property (#set! in member))
(formal_parameters
  (_ [(accessibility_modifier) (override_modifier) "readonly"] pattern: (_) @definition.parameter)
  (#set! member))

; The bodies of types, which say whose a member is.
(object_type) @members
(interface_declaration name: (_) @owner body: (_) @members)
(type_alias_declaration name: (_) @owner value: (object_type) @members)
