; inherits: javascript

[
  (type_annotation)
  (type_alias_declaration)
  (type_identifier)
  (import_alias)
] @ignore
(type_arguments (_) @ignore)

[(as_expression) (satisfies_expression)] @cast
