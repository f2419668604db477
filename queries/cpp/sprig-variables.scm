; inherits: c

[(decltype) (template_argument_list) (static_assert_declaration)] @unevaluated
((declaration (type_qualifier) @_qualifier) @pinned (#eq? @_qualifier "constexpr"))
(if_statement "constexpr" condition: (_) @unevaluated)
(qualified_identifier name: (_) @place)
(init_declarator declarator: (reference_declarator) value: (_) @aliased)
((call_expression function: (_) @_callee) @place
  (#match? @_callee "^(std::)?(move|forward|make_unique)>"))
(call_expression function: (field_expression argument: (call_expression) operator: ".")) @temporary

; A copy would not be the same object.
([(call_expression) (identifier) (field_expression) (subscript_expression) (pointer_expression) (conditional_expression)] @declared
  (#set! declaration "auto&& $name = $value;") (#set! unless_scalar))
(field_expression argument: (identifier) @borrowed operator: ".")
(try_statement) @guarded

(field_declaration_list (function_definition) @host (#set! form method))
(field_declaration_list (function_definition (storage_class_specifier)) @host (#set! form function))
(field_declaration_list (function_definition declarator: (function_declarator (type_qualifier))) @host (#set! form constant))
((function_definition) @no_host (#lua-match? @no_host "^[^(]*::[%w_~]+%s*%(")
  (#set! reason "a new method would have to be declared in its class"))
((function_definition) @no_host (#has-parent? @no_host template_declaration)
  (#set! reason "a new function would not have the template's parameters"))
; Its destructor would run at the end of the new function.
(declaration type: [(type_identifier) (qualified_identifier) (template_type)] @_type
  (#match? @_type "lock|guard|Lock|Guard|scope|Scope|stream")) @immobile
