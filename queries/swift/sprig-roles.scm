; regrouped
; The braces of a body are tokens of its statement.
(if_statement "if" . _ @condition.run (#set! until "{") (#follows? @condition.run if)) @if
(if_statement "{" @then.run (#set! through "}") (#not-follows? @then.run else)) @if
(if_statement (else) "{" @else.run (#set! through "}")) @if
(if_statement (else) (if_statement) @else @else_if) @if
(if_statement ["," "case" (value_binding_pattern) (availability_condition)] @modifier) @if
([(value_binding_pattern) "case"] @binding (#has-parent? @binding if_statement pattern))
(ternary_expression condition: (_) @condition if_true: _ @then if_false: _ @else) @ternary
(switch_statement expr: (_) @value) @switch
(switch_entry (statements) @body) @case
(switch_entry (switch_pattern) @label) @case
(switch_entry (where_keyword) @guard) @case
(do_statement "{" @body.run (#set! through "}")) @wrapper

(while_statement "{" @body.run (#set! through "}")) @loop
(while_statement "while" . (_) @condition . "{") @loop
(repeat_while_statement "{" @body.run condition: (_) @condition (#set! through "}")) @loop
(for_statement item: (_) @variable collection: (_) @iterable "{" @body.run (#set! through "}")) @loop

(control_transfer_statement) @jump
(control_transfer_statement "return") @return
(control_transfer_statement "return" result: _ @value) @return
(control_transfer_statement (throw_keyword) (_) @value) @throw
(control_transfer_statement "break") @break
(control_transfer_statement "continue") @continue
(try_expression) @jump
(await_expression) @suspend

(function_declaration "func" . (_) @name body: (_) @body) @function
(function_declaration "->" . (_) @result) @function
[(init_declaration body: (_) @body) (deinit_declaration body: (_) @body)] @function
(computed_property) @function
(lambda_literal) @lambda
[(statements) (function_body)] @block
("{" @block.run
  (#has-parent? @block.run
    if_statement guard_statement for_statement while_statement repeat_while_statement do_statement
    catch_block)
  (#set! through "}"))
[(function_declaration) (class_declaration) (protocol_declaration) (typealias_declaration)] @definition
((call_expression . (simple_identifier) @callee) @definition (#eq? @callee "defer"))
((call_expression . (simple_identifier) @callee) @never (#any-of? @callee "fatalError" "preconditionFailure"))

[(property_declaration) (guard_statement)] @declaration
(property_declaration name: (pattern bound_identifier: (_) @name)) @declarator
(property_declaration (type_annotation ":" . (_) @type)) @declaration
(property_declaration value: _ @value) @declarator
(property_declaration name: (_) @declarator) @declaration
(assignment target: (_) @target operator: _ @operator result: _ @value) @assignment
(prefix_expression "&") @update @no_value

[
  (additive_expression lhs: _ @left op: _ @operator rhs: _ @right)
  (multiplicative_expression lhs: _ @left op: _ @operator rhs: _ @right)
  (bitwise_operation lhs: _ @left op: _ @operator rhs: _ @right)
  (nil_coalescing_expression value: _ @left . _ @operator if_nil: _ @right)
] @binary
(equality_expression lhs: _ @left op: _ @operator rhs: _ @right) @binary @comparison
; The grammar may take `A<T>(b)` for two comparisons.
((comparison_expression lhs: _ @left op: _ @operator rhs: _ @right) @binary @comparison
  (#not-match? @binary "\\w[<]\\u"))
((comparison_expression) @call @no_value (#match? @call "\\w[<]\\u"))
((infix_expression lhs: _ @left op: _ @operator rhs: _ @right) @binary @comparison
  (#any-of? @operator "!=" "!==" "==" "===" "<=" ">="))
((infix_expression op: _ @_operator) @call (#not-any-of? @_operator "!=" "!==" "==" "===" "<=" ">="))
(conjunction_expression lhs: _ @left op: _ @operator rhs: _ @right) @binary @and
(disjunction_expression lhs: _ @left op: _ @operator rhs: _ @right) @binary @or
(prefix_expression operation: (bang) target: (_) @operand) @not @unary
(prefix_expression operation: "-" target: (_) @operand) @unary
; The grammar takes `!(a)` for a call.
(call_expression . (bang) (_) @operand) @not @unary
((call_suffix) @parenthesized @essential (#follows? @parenthesized bang))
(call_expression . (bang) (call_suffix (value_arguments) @parenthesized @essential))
(call_expression . (bang) (call_suffix (value_arguments (value_argument) @parenthesized @essential)))
((call_expression . (_) @callee (call_suffix (value_arguments "(") @arguments)) @call (#not-kind-eq? @callee bang))
(call_expression . (_) @callee (call_suffix (lambda_literal))) @call
[(constructor_expression) (macro_invocation)] @call
(call_expression . (_) @object (call_suffix (value_arguments "[" . (_ value: (_) @index) .))) @index
(navigation_expression . (_) @object (navigation_suffix (_) @name)) @member
((tuple_expression !name . value: (_) @inner .) @parenthesized (#not-follows? @parenthesized ">"))

[
  (self_expression) (navigation_expression) (call_expression) (constructor_expression)
  (postfix_expression) (prefix_expression) (tuple_expression) (array_literal) (dictionary_literal)
  (line_string_literal) (multi_line_string_literal) (raw_string_literal) (integer_literal)
  (hex_literal) (real_literal) (boolean_literal) (macro_invocation) (try_expression)
  (await_expression) (additive_expression) (multiplicative_expression) (bitwise_operation)
  (range_expression) (as_expression) (check_expression) (nil_coalescing_expression)
  (comparison_expression) (equality_expression) (infix_expression) (conjunction_expression)
  (disjunction_expression) (ternary_expression)
] @expression
((simple_identifier) @expression (#not-has-parent? @expression navigation_suffix value_argument_label parameter))
(simple_identifier) @name
(self_expression) @self
"nil" @null
[(integer_literal) (hex_literal) (real_literal)] @number
[(line_string_literal) (multi_line_string_literal) (raw_string_literal)] @string
[(value_arguments) (array_literal)] @list
(boolean_literal) @boolean
[(line_string_literal (interpolated_expression value: _ @hole)) (multi_line_string_literal (interpolated_expression value: _ @hole))] @string
(import_declaration) @import
; Labels must stay in the order of the parameters.
(value_argument name: (_)) @pinned
; `(a?.b).c` ends the optional chain, `(try? a) == b` limits the `try`, and a `{` may open a body.
((tuple_expression) @essential (#match? @essential "[?{]"))

; The bodies that `toggle_arrow_body` turns into each other.
[
  (function_declaration "->" (function_body (statements . (control_transfer_statement "return" result: _ @value) @old .)))
  (computed_property (statements . (control_transfer_statement "return" result: _ @value) @old .))
  (computed_getter (statements . (control_transfer_statement "return" result: _ @value) @old .))
  (lambda_literal (statements . (control_transfer_statement "return" result: _ @value) @old .))
] @long_body
[
  (function_declaration "->" (function_body (statements . (_) @old .)))
  (computed_property (statements . (_) @old .))
  (computed_getter (statements . (_) @old .))
  (lambda_literal (statements . (_) @old .))
] @short_body
