; regrouped
(binary_expression operator: "?:" right: (_) @conditional) @_
((call_expression . (_) @_callee (_) @conditional) @_ (#contains? @_callee "?."))
((assignment left: (_) @_target right: (_) @conditional) @_ (#contains? @_target "?."))
[(class_body) (property_delegate)] @deferred
[(annotation) (annotated_expression)] @unevaluated

; A class or a package is no value, and a call is not whole without the lambda after it.
((identifier) @place (#lua-match? @place "^%u%l"))
((navigation_expression) @place (#match? @place "[.]\\u\\l\\w*$|^(java|javax|kotlin|android|org|com)[.][a-z.]*$"))
(super_expression) @place
(call_expression . (call_expression) @place (annotated_lambda)) @_
((identifier) @place (#any-of? @place "break" "continue"))
[(return_expression) (throw_expression) (labeled_expression)] @place

[(lambda_literal) (anonymous_function) (callable_reference) (number_literal) (collection_literal)] @contextual
((identifier) @contextual (#eq? @contextual "null"))
((call_expression) @contextual (#match? @contextual "^(\\w*Of|empty\\w*|\\w*(List|Map|Set))[(][)]$"))
; The grammar may take `f<T>(a)` for two comparisons.
((binary_expression operator: ["<" ">"]) @unevaluated (#match? @unevaluated "\\w[<]\\u"))

[(function_body (block) @discarded) (block [(assignment) (property_declaration)] @discarded)] @_
[
  (is_expression left: (identifier) @narrowed)
  (as_expression left: (identifier) @narrowed)
  (unary_expression argument: (identifier) @narrowed operator: "!!")
  (binary_expression left: (identifier) @narrowed operator: "?:")
] @_
((when_expression (when_subject (identifier) @narrowed)) @_when (#match? @_when "<(is|null)>"))
([(binary_expression left: (_) @narrowed operator: _ @_operator) (binary_expression operator: _ @_operator right: (_) @narrowed)] @_test
  (#any-of? @_operator "==" "!=" "===" "!==")
  (#match? @_test "<null>|[?][.]"))
((call_expression) @narrowed (#match? @narrowed "^\\w+[.]isNullOr"))
((call_expression . (identifier) @_callee (value_arguments . (value_argument (identifier) @narrowed))) @_ (#match? @_callee "NotNull$"))
(try_expression) @guarded
; Even in a lambda, it leaves the function around.
(return_expression "return") @immobile

(source_file (function_declaration) @host (#set! form function))
([(class_body (function_declaration) @host) (enum_class_body (function_declaration) @host)] (#set! form method))
((function_declaration (modifiers) @_modifiers) @host
  (#not-has-parent? @host block lambda_literal)
  (#match? @_modifiers "<suspend>")
  (#set! form suspending))
((function_declaration (modifiers) @_modifiers) @no_host
  (#match? @_modifiers "<(inline|tailrec|context|Composable)>")
  (#set! reason "a new function could not share its modifiers"))
((function_declaration "." name: (_)) @no_host (#set! reason "a new function could not share its receiver"))
([(lambda_literal) (anonymous_function)] @no_host (#set! reason "a lambda may have a receiver, or suspend"))
([(class_body) (enum_class_body) (source_file)] @no_host (#set! reason "it is in no function"))
