; regrouped
; Only its definition tells whether a method takes an argument by name.
((call_expression function: (_) @_callee arguments: (_) @deferred) @_
  (#not-any-of? @_callee "println" "print" "Some" "Option" "List" "Seq" "Set" "Map" "Vector" "Left" "Right")
  (#set! reason "an argument may be passed by name"))
((instance_expression (arguments) @deferred) @_ (#set! reason "an argument may be passed by name"))
((infix_expression operator: (_) @_operator right: (_) @deferred) @_
  (#not-any-of? @_operator "+" "-" "*" "/" "%" "&" "|" "^" "==" "!=" "<" "<=" ">" ">=" "&&" "||" "+=" "-=" "->" "::")
  (#set! reason "an argument may be passed by name"))
[(template_body) (given_definition)] @deferred
((val_definition (modifiers)) @deferred)
[(try_expression body: (_) @conditional) (catch_clause) @conditional (finally_clause) @conditional]
(annotation) @unevaluated
((interpolation) @pinned)

; A `_` makes a function of the expression around it, and a list of arguments may follow another.
([(infix_expression) (field_expression) (call_expression) (prefix_expression)] @place (#match? @place "<_>"))
(call_expression function: (_) @place) @_
(generic_function function: (_) @place) @_
((identifier) @place (#lua-match? @place "^%u"))
((field_expression) @place (#match? @place "[.]\\u\\l\\w*$|^(java|javax|scala|org|com)[.][a-z.]*$"))
((identifier) @place (#eq? @place "super"))
[(null_literal) (integer_literal) (case_block) (lambda_expression)] @contextual

((compilation_unit) @no_host (#set! reason "sprig cannot tell what a new function would need in this language"))
