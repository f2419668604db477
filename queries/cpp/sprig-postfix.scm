; inherits: c

(unary_expression operator: "not") @negation

[(using_declaration) (alias_declaration) (base_class_clause)] @ignore

[(compound_statement) (argument_list) (initializer_list)] @local
(init_declarator value: (_) @local)
(field_declaration default_value: (_) @local)
(field_declaration_list) @members
