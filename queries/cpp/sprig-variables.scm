; inherits: c

[(decltype) (template_argument_list) (static_assert_declaration)] @unevaluated
((declaration (type_qualifier) @_qualifier) @pinned (#eq? @_qualifier "constexpr"))
(if_statement "constexpr" condition: (_) @unevaluated)
(qualified_identifier name: (_) @place)
(init_declarator declarator: (reference_declarator) value: (_) @aliased)
((call_expression function: (_) @_callee) @place
  (#match? @_callee "^(std::)?(move|forward|make_unique)>"))
(call_expression function: (field_expression argument: (call_expression) operator: ".")) @temporary
