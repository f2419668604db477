(select_statement) @conditional
[(const_declaration) (type_declaration)] @unevaluated
(array_type length: (_) @unevaluated)
(labeled_statement) @pinned
((block) @no_declarations (#lua-match? @no_declarations "%sgoto%s"))

[(defer_statement (_) @place) (go_statement (_) @place)]
(unary_expression operator: "&" operand: [(identifier) (selector_expression) (index_expression)] @place)
; A struct or an array would be copied.
(selector_expression operand: [(identifier) (selector_expression) (index_expression)] @place)
(assignment_statement left: (_ (index_expression operand: (_) @place)))
(slice_expression operand: [(identifier) (selector_expression)] @place)
(keyed_element . (_ (identifier) @place))
[(nil) (iota)] @contextual
(assignment_statement left: (_ (_) (_)) right: (_ . (_) @several .))
(short_var_declaration left: (_ (_) (_)) right: (_ . (_) @several .))

(unary_expression operator: "&" operand: (_) @aliased)

(composite_literal) @fresh
(unary_expression operator: "*") @memory
(slice_expression) @memory
(const_declaration) @kept
; A method may need its address, and `1 / 2.0` is not `n / 2.0`.
(call_expression function: (selector_expression operand: (identifier) @variable))
[(binary_expression (identifier) @variable (float_literal)) (binary_expression (float_literal) (identifier) @variable)]
[(defer_statement) (go_statement)] @guarded

[(defer_statement) (labeled_statement) (type_declaration)] @immobile
((call_expression function: (identifier) @_callee) @immobile (#eq? @_callee "recover"))
((call_expression function: (identifier) @_callee) @diverges (#eq? @_callee "panic"))
(source_file (_) @host (#set! form function))
