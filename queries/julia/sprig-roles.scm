; regrouped
; A branch has no node of its own.
(if_statement condition: (_) @condition) @if
(if_statement condition: (_) . (_) @then.block (#set! until "else_clause elseif_clause end")) @if
(if_statement (else_clause . (_) @else.block)) @if
(if_statement (elseif_clause) @else @else_if) @if
(if_statement condition: (_) . (_) @block.block (#set! until "else_clause elseif_clause end"))
(else_clause . (_) @block.block)
(ternary_expression . (_) @condition . "?" . (_) @then . ":" . (_) @else .) @ternary

((unary_expression (operator) @_operator (_) @operand) @not (#eq? @_operator "!"))
; `a < b == c` is a chain of two comparisons.
((binary_expression . (_) @_left . (operator) @_operator) @comparison
  (#any-of? @_operator "==" "!=" "===" "!==" "∈" "∉")
  (#not-kind-eq? @_left binary_expression))
((parenthesized_expression . (_) @inner .) @parenthesized
  (#has-parent? @parenthesized unary_expression if_statement ternary_expression))
[(call_expression) (broadcast_call_expression) (macrocall_expression)] @call
[(assignment) (compound_assignment_expression)] @assignment
