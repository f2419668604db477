; inherits: javascript

(type_identifier) @reference.type
(nested_type_identifier name: (_) @ignore)
(index_signature name: (_) @ignore)
(tuple_type (_ name: (_) @ignore))
