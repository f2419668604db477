[
  (block) (if_statement) (if_expression) (for_statement) (for_expression) (while_statement)
  (while_expression) (switch_case) (catch_expression) (errdefer_statement) (function_signature)
] @scope
((else_clause) @scope (#set! apart))
(function_declaration name: (_) @definition.function) @scope.function
(test_declaration) @scope.function
[(struct_declaration) (enum_declaration) (union_declaration) (opaque_declaration)] @scope.class

(variable_declaration ["const" "var"] . (identifier) @definition.variable) @declaration
(variable_declaration (identifier) @kind.struct "=" . [(struct_declaration) (union_declaration)] !type)
(variable_declaration (identifier) @kind.enum "=" . [(enum_declaration) (error_set_declaration)] !type)
(variable_declaration (identifier) @kind.import "=" . (builtin_function (builtin_identifier) @_name) (#eq? @_name "@import"))
(parameter name: (_) @definition.parameter)
(payload (identifier) @definition.variable)
(container_field name: (identifier) @definition.field (#set! in member))
(enum_declaration (container_field name: (identifier) @kind.enum_member))

; The bodies of types, which say whose a member is.
[(struct_declaration) (enum_declaration) (union_declaration)] @members
(variable_declaration (identifier) @owner "=" . [(struct_declaration) (enum_declaration) (union_declaration)] @members !type)
