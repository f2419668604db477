((identifier) @reference (#not-any-of? @reference "true" "false" "null" "break" "continue"))
(user_type (identifier) @reference.type)
[
  (navigation_expression (_) (identifier) @ignore)
  (callable_reference (user_type) (identifier) @ignore)
  (user_type (_) (identifier) @ignore)
  (qualified_identifier (identifier) @ignore)
  (value_argument (identifier) @ignore "=")
  (return_expression label: (_) @ignore)
  (this_expression (identifier) @ignore)
]
(infix_expression . (_) . (identifier) @ignore)
(labeled_expression (label) @_jump (identifier) @ignore (#any-of? @_jump "break@" "continue@"))
(do_while_statement (block) @merged)

(assignment left: (_) @write operator: "=")
(assignment left: (_) @update operator: ["+=" "-=" "*=" "/=" "%="])
(unary_expression operator: ["++" "--"] argument: (_) @update)
(unary_expression argument: (_) @update operator: ["++" "--"])

; The grammar reads `"$a b"` as plain text.
(string_literal (string_content) @_mark . (string_content) @reference
  (#eq? @_mark "$")
  (#set! within "^([\\p{L}_][\\p{L}\\p{N}_]*)")
  (#set! shorthand format)
  (#set! longhand "$name"))
(interpolation "$" (identifier) @shorthand (#set! shorthand format) (#set! longhand "$name"))
(function_value_parameters (parameter (identifier) @shorthand) (#set! shorthand keyword))
(class_parameter (identifier) @shorthand (#set! shorthand keyword))

(call_expression . (identifier) @opaque @subject
  (#set! is variable)
  (#set! reason "a call with its name may mean a function"))
(property_declaration (variable_declaration (identifier) @doubtful) (property_delegate)
  (#set! doubt "it has a delegate"))
((identifier) @mentions (#lua-match? @mentions "^`") (#set! reason "it is also written in backquotes"))
(_ (identifier) @mentions (function_type ".") (#set! reason "it can be called like a member"))
(function_declaration "." . name: (_) @mentions (#set! reason "it can be called like a member"))
