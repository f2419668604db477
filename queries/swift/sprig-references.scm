(simple_identifier) @reference
(type_identifier) @reference.type
[
  (navigation_suffix (simple_identifier) @ignore)
  (value_argument_label (simple_identifier) @ignore)
  (call_suffix (simple_identifier) @ignore)
  (prefix_expression "." (simple_identifier) @ignore)
  (tuple_expression name: (simple_identifier) @ignore . ":")
  (tuple_type_item (simple_identifier) @ignore)
  (enum_type_parameters (simple_identifier) @ignore)
  (identifier (simple_identifier) @ignore)
  (user_type (_) (type_identifier) @ignore)
  (parameter external_name: (_) @ignore)
  (lambda_parameter external_name: (_) @ignore)
]
(control_transfer_statement ["break" "continue"] (simple_identifier) @ignore)
((simple_identifier) @ignore (#any-of? @ignore "defer" "_"))

(assignment target: (_) @write operator: "=")
(assignment target: (_) @update operator: ["+=" "-=" "*=" "/=" "%="])
(infix_expression lhs: (_) @update op: (_) @_operator (#lua-match? @_operator "[&|^<>?+*-]=$") (#not-any-of? @_operator "<=" ">="))
(prefix_expression "&" target: (_) @change)
(call_expression . (navigation_expression) @change) @_

(function_declaration (parameter !external_name . (simple_identifier) @shorthand)
  (#set! shorthand keyword)
  (#set! longhand "$key $name"))
(init_declaration (parameter !external_name . (simple_identifier) @shorthand)
  (#set! shorthand keyword)
  (#set! longhand "$key $name"))

(_ bound_identifier: (_) @mentions
  (#has-parent? @mentions if_statement guard_statement while_statement)
  (#set! after "[,{]|else")
  (#set! reason "`if let` unwraps it under the same name"))
((capture_list) @mentions (#set! reason "a capture list has its name"))
((switch_pattern) @opaque (#set! reason "a `case` may bind it or compare with it"))
((pattern) @opaque
  (#has-parent? @opaque if_statement guard_statement while_statement)
  (#set! reason "a `case` may bind it or compare with it"))
((simple_identifier) @mentions (#lua-match? @mentions "^[`$]") (#set! reason "it is also written with a mark"))
((raw_string_literal) @mentions (#set! reason "a raw string has its name"))
(call_expression . (simple_identifier) @opaque @subject (call_suffix (value_arguments "("))
  (#set! is variable)
  (#set! reason "a call with its name may mean a function"))
((property_declaration name: (_) @opaque) @_declaration
  (#has-parent? @_declaration statements)
  (#match? @_declaration "^(lazy|weak|unowned|async|[@])|^[^=]*[{]|<(willSet|didSet)>")
  (#set! reason "it is no plain stored variable"))
; A body can declare a name again that its header has bound.
(statements) @scope
