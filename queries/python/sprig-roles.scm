(if_statement condition: (_) @condition consequence: (_) @then) @if
(if_statement alternative: (else_clause body: (_) @else)) @if
(if_statement alternative: (elif_clause) @else_if) @if
(conditional_expression (expression) @then "if" (expression) @condition "else" (expression) @else) @ternary
(match_statement subject: (_) @value body: (_) @body) @switch

(while_statement condition: (_) @condition body: (_) @body) @loop
(for_statement left: (_) @variable right: (_) @iterable body: (_) @body) @loop

(return_statement) @return @jump
(return_statement (_) @value) @return
(raise_statement) @throw @jump
(raise_statement (_) @value) @throw
(break_statement) @break @jump
(continue_statement) @continue @jump

(function_definition name: (_) @name parameters: (_) @parameters return_type: (_)? @result body: (_) @body) @function
(lambda parameters: (_)? @parameters body: (_) @body) @lambda
[(module) (block)] @block
(expression_statement (_) @expression) @expression_statement

(assignment left: (_) @target) @assignment
(assignment "=" @operator right: (_) @value) @assignment
(augmented_assignment left: (_) @target operator: _ @operator right: (_) @value) @assignment
(named_expression name: (_) @target) @update

(binary_operator left: (_) @left operator: _ @operator right: (_) @right) @binary
(boolean_operator left: (_) @left operator: _ @operator right: (_) @right) @binary
(boolean_operator operator: "and") @and
(boolean_operator operator: "or") @or
(comparison_operator) @comparison
; A chain such as `a < b < c` is no binary expression.
(comparison_operator . (_) @left . operators: _ @operator . (_) @right .) @binary
(not_operator argument: (_) @operand) @not @unary
(unary_operator argument: (_) @operand) @unary
(call function: (_) @callee arguments: (_) @arguments) @call
[(await) (yield)] @suspend
(attribute object: (_) @object attribute: (_) @name) @member
(subscript value: (_) @object subscript: (_) @index) @index
(parenthesized_expression (_) @inner) @parenthesized

[(expression) (primary_expression)] @expression
(identifier) @name
((identifier) @self (#eq? @self "self"))
[(integer) (float)] @number
[(string) (concatenated_string)] @string
(none) @null
[(argument_list) (parameters) (list) (tuple) (set) (dictionary) (expression_list)] @list
(dictionary) @table
[(list_splat) (dictionary_splat) (keyword_argument)] @no_value

(elif_clause condition: (_) @condition consequence: (_) @then) @branch
(case_clause consequence: (_) @body) @case
(case_clause (case_pattern) @label) @case
(case_clause guard: (_) @guard) @case
[(try_statement body: (_) @body) (with_statement body: (_) @body)] @wrapper
[(true) (false)] @boolean
(string (interpolation expression: (_) @hole)) @string
[(import_statement) (import_from_statement)] @import
[(list_splat_pattern) (dictionary_splat_pattern) (positional_separator) (keyword_separator)] @pinned
(typed_parameter [(list_splat_pattern) (dictionary_splat_pattern)]) @pinned
[(default_parameter) (typed_default_parameter) (keyword_argument) (dictionary_splat)] @optional
(parenthesized_expression [(yield) (list_splat)]) @essential
((parenthesized_expression (named_expression)) @essential
  (#not-has-parent? @essential if_statement elif_clause while_statement argument_list))
; Without them it may become a docstring.
((parenthesized_expression (string)) @essential (#has-parent? @essential expression_statement))
(try_statement) @try
[(if_clause (_) @condition) (assert_statement . (_) @condition)] @test
