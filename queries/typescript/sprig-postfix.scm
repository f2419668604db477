; inherits: javascript

[
  (type_annotation)
  (type_arguments)
  (type_alias_declaration)
  (type_identifier)
  (predefined_type)
  (import_alias)
] @ignore
