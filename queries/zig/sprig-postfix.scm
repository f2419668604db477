; regrouped
[
  (call_expression) (builtin_function) (field_expression) (index_expression) (dereference_expression)
  (null_coercion_expression) (struct_initializer) (anonymous_struct_initializer) (error_type)
  (unary_expression) (error_union_type "!" . ok: (_) !error) (try_expression) (binary_expression)
  (catch_expression) (parenthesized_expression) (character) (integer) (float) (boolean)
  (if_expression) (switch_expression) (struct_declaration)
] @expression
; `@"a"` is a name.
((string) @expression (#not-has-parent? @expression identifier))
((identifier) @expression (#not-has-parent? @expression field_expression error_type payload))
(field_expression object: (identifier) @expression)

(expression_statement (_) @statement @effect) @_
[(assignment_expression) (return_expression) (break_expression) (continue_expression)] @void
; The grammar takes an assignment that is a statement for a declaration.
((variable_declaration . (_) @void.run @effect.run) @_ (#set! until ";") (#not-match? @_ "^(const|var|pub|comptime)>"))

; The value that ends a statement.
[(variable_declaration "=" . (_) @last_value) (return_expression (_) @last_value)] @_

[(unary_expression operator: "!") (error_union_type "!" . ok: (_) !error)] @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression) @group

(parameters) @ignore
[(try_expression) (unary_expression operator: "&")] @prefixed
