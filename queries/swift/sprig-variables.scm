; regrouped
(nil_coalescing_expression if_nil: _ @conditional) @_
[(if_statement "," (_) @conditional) (guard_statement "," (_) @conditional)] @_
((call_expression . (_) @_callee (call_suffix) @conditional) @_ (#contains? @_callee "?"))
((call_expression . (_) @_callee (call_suffix) @deferred) @_
  (#match? @_callee "^(Swift[.])?(assert|precondition|fatalError|XCT(Assert|Unwrap|Skip))|[lL]og(ger)?[.]\\w+$")
  (#set! reason "an `@autoclosure` argument is evaluated later, or never"))
; As in `counts[key, default: make()]`.
((value_argument name: (_) @_label) @conditional (#eq? @_label "default"))
((assignment target: (_) @_target result: _ @conditional) @_ (#contains? @_target "?"))
[(where_clause) (macro_invocation)] @conditional
(try_expression expr: (_) @conditional (#set! reason "it would leave its `try`")) @_
(await_expression expr: (_) @conditional (#set! reason "it would leave its `await`")) @_
(class_body) @deferred
[(attribute) (pattern) (key_path_expression) (selector_expression) (directly_assignable_expression)] @unevaluated
; The one expression of a body is its result.
((statements . (_) @pinned .) @_body
  (#has-parent? @_body function_body lambda_literal computed_property computed_getter)
  (#not-kind-eq? @pinned control_transfer_statement property_declaration assignment for_statement))

; A structure would be copied, and an optional chain would end.
(prefix_expression "&" (_) @place) @_
(prefix_expression "&") @place
(call_expression . (navigation_expression . [(simple_identifier) (self_expression) (navigation_expression) (postfix_expression) (call_expression (call_suffix (value_arguments "[")))] @place)) @_
((navigation_expression . (_) @place) @_chain (#contains? @_chain "?"))
(navigation_expression . (navigation_expression) @place) @_
((simple_identifier) @place (#lua-match? @place "^%u"))
((call_expression . (simple_identifier) @_callee) @place (#eq? @_callee "defer"))
(call_expression . (call_expression) @place) @_

[(lambda_literal) (integer_literal) (real_literal) (array_literal) (dictionary_literal)] @contextual
([(prefix_expression) (call_expression) (navigation_expression)] @contextual (#match? @contextual "^[.\\\\]"))
; A literal takes its type from where it stands: `Double(1 / 2)` is 0.5.
((property_declaration value: (_) @_value) @kept (#match? @_value "^([-+*/%(). _]|\\d\\w*)+$|^[[]"))
; The grammar may take `A<T>(b)` for two comparisons.
((comparison_expression) @unevaluated (#match? @unevaluated "\\w[<]\\u"))

(property_declaration (value_binding_pattern "var") name: (pattern (simple_identifier) @mutable)) @_
((parameter (simple_identifier) @mutable . ":" (parameter_modifiers) @_modifiers) @_ (#contains? @_modifiers "inout"))
((try_expression (try_operator) @_operator) @propagates (#not-match? @_operator "[?!]"))
((try_expression (try_operator) @_operator) @handled (#match? @_operator "[?!]"))
(control_transfer_statement (throw_keyword)) @propagates
((call_expression . (simple_identifier) @_callee) @diverges (#any-of? @_callee "fatalError" "preconditionFailure"))
[(special_literal) (statement_label) (for_statement "await") (for_statement (try_operator)) (do_statement (catch_block))] @immobile
((simple_identifier) @immobile (#eq? @immobile "fallthrough"))

(source_file (function_declaration) @host (#set! form function))
([(class_body (function_declaration) @host) (enum_class_body (function_declaration) @host)] (#set! form method))
((function_declaration (modifiers) @_modifiers) @host (#match? @_modifiers "<mutating>") (#set! form mutating))
((function_declaration (modifiers) @_modifiers) @host (#match? @_modifiers "<static>") (#set! form static))
((function_declaration) @no_host
  (#match? @no_host "^[^(]*(<(class|nonisolated|consuming)>|[@](inlinable|\\w*Actor|\\w*Builder|available))")
  (#set! reason "a new function could not share its modifiers"))
; The one statement of a body may be its result, and so may those of that statement's branches.
([
  (function_declaration "->" (function_body (statements . (_) .) @no_host))
  (function_declaration (opaque_type) (function_body) @no_host)
  (property_declaration value: [(if_statement) (switch_statement)] @no_host)
] (#not-match? @no_host "<return>")
  (#set! reason "its last statement may be the value of its block"))
((lambda_literal) @no_host (#set! reason "a closure may have implicit parameters, or build a result"))
([(class_body) (enum_class_body) (source_file)] @no_host (#set! reason "it is in no function"))
