; regrouped
(if_statement condition: (_) @condition) @if
; A `body` has the line break after it.
(if_statement (body . (_) @then.block)) @if
(if_statement (else_statement (body . (_) @else.block))) @if
(if_statement (elseif_statement) @else @else_if) @if
(body . (_) @block.block)
; The grammar groups a row of them from the left, and Vim from the right.
((ternary_expression condition: (_) @condition left: (_) @then right: (_) @else) @ternary
  (#not-has-parent? @ternary ternary_expression)
  (#not-kind-eq? @condition ternary_expression))

(unary_operation "!" (_) @operand) @not
(binary_operation ["==" "!=" "=~" "!~" "is" "isnot"]) @comparison
[(call_expression) (method_expression)] @call
(let_statement) @assignment
