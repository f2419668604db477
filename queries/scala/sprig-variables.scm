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

((function_definition return_type: (_) @_result body: (_) @discarded) @_ (#eq? @_result "Unit"))
[(assignment_expression) (val_definition) (var_definition)] @discarded
(try_expression) @guarded
; Even in a lambda, it leaves the method around.
(return_expression) @immobile

(compilation_unit (function_definition) @host (#set! form function))
(template_body (function_definition) @host (#set! form method))
((function_definition) @no_host
  (#match? @no_host "<(implicit|using|given|import|inline)>|[?][=][>]|^[^(=]*[[][^(=]*:")
  (#set! reason "a new function may not find the same implicit values"))
((call_expression arguments: [(block) (colon_argument)] @no_host) @_
  (#set! reason "a block that is an argument may be given implicit values"))
((for_expression "yield" body: (_) @no_host) @_ (#set! reason "its last statement is the value of its block"))
([(template_body) (compilation_unit)] @no_host (#set! reason "it is in no function"))
