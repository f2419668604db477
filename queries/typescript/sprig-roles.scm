; inherits: javascript

[(function_declaration return_type: (_) @result) (method_definition return_type: (_) @result)] @function
[(function_expression return_type: (_) @result) (arrow_function return_type: (_) @result)] @lambda
(variable_declarator type: (_) @type) @declarator

[(abstract_class_declaration) (enum_declaration) (interface_declaration) (type_alias_declaration)] @definition
(required_parameter pattern: [(rest_pattern) (this)]) @pinned
(rest_type) @pinned
[(optional_parameter) (optional_type)] @optional
; The grammar reads `a || b as T` as `(a || b) as T`.
[
  (as_expression (binary_expression operator: ["&&" "||" "??" "==" "!=" "===" "!==" "&" "|" "^"]))
  (satisfies_expression (binary_expression operator: ["&&" "||" "??" "==" "!=" "===" "!==" "&" "|" "^"]))
] @misread
