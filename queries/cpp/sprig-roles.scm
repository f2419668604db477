; inherits: c

(if_statement condition: (condition_clause initializer: (_) @initializer)) @if
(if_statement "constexpr" @modifier) @if
((declaration) @binding (#has-parent? @binding condition_clause))
(for_range_loop declarator: (_) @variable right: (_) @iterable body: (_) @body) @loop
(throw_statement) @throw @jump
(throw_statement (_) @value) @throw
(co_return_statement) @jump
(lambda_expression body: (_) @body) @lambda

(binary_expression operator: "and") @and
(binary_expression operator: "or") @or
(unary_expression operator: "not" argument: (_) @operand) @not
[(new_expression) (delete_expression)] @call
; On a stream, these read and write.
(binary_expression operator: ["<<" ">>"]) @call
[(co_await_expression) (co_yield_statement)] @suspend
(raw_string_literal) @string
(this) @self

(try_statement body: (_) @body) @wrapper
[(alias_declaration) (using_declaration) (class_specifier)] @definition
(optional_parameter_declaration) @optional
(variadic_parameter_declaration) @pinned
((parenthesized_expression) @essential (#has-parent? @essential decltype template_argument_list))
