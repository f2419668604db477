; inherits: c

; In a function, `T a(b);` makes a variable, though it parses as a prototype.
(compound_statement
  (declaration
    (function_declarator (parameter_list (parameter_declaration !declarator type: (_) @expression)))))

(alias_declaration type: (_) @aliased)

(unary_expression operator: "not") @negation

[(using_declaration) (base_class_clause)] @ignore

[(compound_statement) (argument_list) (initializer_list)] @local
(init_declarator value: (_) @local)
(field_declaration default_value: (_) @local)
(field_declaration_list) @members

(co_await_expression) @prefixed
(lambda_expression) @lambda
