; One pattern a line. Those that a grammar cannot match are left out. TERNARY stands for the key
; `ternary.node` of its sprig-actions.json, and BLOCK for `braces.block`.

(if_statement condition: (_ . "(" (_) @condition . ")" .)) @if
((if_statement condition: (_) @condition) @if (#not-kind-eq? @condition parenthesized_expression))
(if_statement consequence: (_) @then) @if
(if_statement alternative: (_) @else) @if
(if condition: (_) @condition) @if
(if consequence: (_) @then) @if
(if alternative: (_) @else) @if
(unless condition: (_) @condition) @if
(unless consequence: (_) @then) @if
(unless alternative: (_) @else) @if
(if_statement body: (_) @then) @if
(if_statement alternative: (if_statement) @else_if) @if
(if_statement alternative: (else_clause (if_statement) @else_if)) @if
(if_statement alternative: (elif_clause) @else_if) @if
(if alternative: (elsif) @else_if) @if
(unless) @negated
(TERNARY condition: (_) @condition consequence: (_) @then alternative: (_) @else) @ternary
(TERNARY (_) @condition "?" (_) @then ":" (_) @else) @ternary
(TERNARY (_) @then "if" (_) @condition "else" (_) @else) @ternary

(BLOCK) @block
(block) @block
(statement_block) @block
(else_clause) @block
(then) @block
(else) @block
(program) @block
(switch_case) @block
(switch_default) @block
(return_statement (_) @value) @return @jump
(return (argument_list (_) @value)) @return @jump
(throw_statement (_) @value) @throw @jump
(raise_statement (_) @value) @throw @jump
(throw_expression) @jump
(expression_statement (_) @expression) @expression_statement
(lexical_declaration (variable_declarator) @declarator) @declaration
(variable_declaration (variable_declarator) @declarator) @declaration
(variable_declarator name: (identifier) @name) @declarator
(variable_declarator value: (_) @value) @declarator

(assignment left: (_) @target . _ @operator . right: (_) @value) @assignment
(assignment_expression left: (_) @target . _ @operator . right: (_) @value) @assignment
(augmented_assignment left: (_) @target . _ @operator . right: (_) @value) @assignment
(augmented_assignment_expression left: (_) @target . _ @operator . right: (_) @value) @assignment
(operator_assignment left: (_) @target . _ @operator . right: (_) @value) @assignment
(update_expression) @update
(named_expression) @update
(call) @call
(call_expression) @call
(new_expression) @call
(await) @suspend
(await_expression) @suspend
(yield) @suspend
(yield_expression) @suspend
(identifier) @name
(object) @table
(sequence_expression) @sequence
(arrow_expression_clause) @arrow_clause
(parenthesized_expression (_) @inner) @parenthesized
(member_expression object: (_) @object) @member
(method_declaration returns: (_) @result) @function
(local_function_statement type: (_) @result) @function
(accessor_declaration name: _ @result) @function
