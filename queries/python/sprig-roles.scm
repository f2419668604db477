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
