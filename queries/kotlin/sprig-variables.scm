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

((source_file) @no_host (#set! reason "sprig cannot tell what a new function would need in this language"))
