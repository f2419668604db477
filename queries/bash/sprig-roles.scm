; regrouped
; A branch has no node of its own.
(if_statement "if" . (_) @condition.run (#set! until then)) @if
(if_statement "then" . (_) @then.block (#set! until "else_clause elif_clause fi")) @if
(if_statement (else_clause . (_) @else.block)) @if
(if_statement (elif_clause) @else @else_if) @if
(if_statement "then" . (_) @block.block (#set! until "else_clause elif_clause fi"))
(else_clause . (_) @block.block)
(negated_command (_) @operand) @not
[(command) (pipeline) (test_command) (subshell) (redirected_statement) (command_substitution)] @call
(variable_assignment) @assignment
