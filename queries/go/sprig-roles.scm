(if_statement condition: (_) @condition consequence: (_) @then) @if
(if_statement initializer: (_) @initializer) @if
(if_statement alternative: (_) @else) @if
(if_statement alternative: (if_statement) @else_if) @if
(expression_switch_statement value: (_)? @value) @switch
[(type_switch_statement) (select_statement)] @switch

(for_statement body: (_) @body) @loop
(for_statement (_expression) @condition) @loop
(for_statement (for_clause condition: (_) @condition)) @loop
(for_statement (range_clause left: (_)? @variable right: (_) @iterable)) @loop

(return_statement) @return @jump
(return_statement (expression_list (_) @value)) @return
(break_statement) @break @jump
(continue_statement) @continue @jump
[(goto_statement) (fallthrough_statement)] @jump

[
  (function_declaration name: (_) @name parameters: (_) @parameters result: (_)? @result body: (_) @body)
  (method_declaration name: (_) @name parameters: (_) @parameters result: (_)? @result body: (_) @body)
] @function
(func_literal parameters: (_) @parameters result: (_)? @result body: (_) @body) @lambda
[(block) (statement_list)] @block
(expression_statement (_) @expression) @expression_statement
(empty_statement) @empty

(var_declaration (var_spec) @declarator) @declaration
(var_spec name: (_) @name) @declarator
(var_spec type: (_) @type) @declarator
(var_spec value: (expression_list (_) @value)) @declarator
(short_var_declaration left: (_ (_) @name) right: (_ (_) @value)) @declaration @declarator
(assignment_statement left: (_ (_) @target) operator: _ @operator right: (_ (_) @value)) @assignment
[(inc_statement (_) @target) (dec_statement (_) @target)] @update

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @binary
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(binary_expression operator: "&&") @and
(binary_expression operator: "||") @or
(unary_expression operator: "!" operand: (_) @operand) @not
(unary_expression operand: (_) @operand) @unary
(call_expression function: (_) @callee arguments: (_) @arguments) @call
[(unary_expression operator: "<-") (send_statement)] @suspend
(selector_expression operand: (_) @object field: (_) @name) @member
(index_expression operand: (_) @object index: (_) @index) @index
(parenthesized_expression (_) @inner) @parenthesized

(_expression) @expression
(identifier) @name
[(int_literal) (float_literal)] @number
[(interpreted_string_literal) (raw_string_literal)] @string
(rune_literal) @character
(nil) @null
[(argument_list) (parameter_list) (literal_value) (expression_list)] @list
(variadic_argument) @no_value

(expression_case value: (expression_list (_) @label) ":" @opener) @case
(default_case ":" @opener) @case
[(goto_statement) (fallthrough_statement)] @goto
((call_expression function: (_) @callee) @never (#any-of? @callee "panic" "os.Exit"))
[(const_declaration) (type_declaration) (var_declaration)] @definition
[(true) (false)] @boolean
(import_spec path: (_) @source) @import
[(variadic_parameter_declaration) (variadic_argument)] @pinned
; In the header of an `if` or a loop, the `{` of a literal would open the block.
((parenthesized_expression) @essential
  (#contains? @essential "{")
  (#has-ancestor? @essential if_statement for_statement expression_switch_statement))
