[(_expression) (_arg) (_primary)] @expression

(program (_expression) @statement @effect)
(body_statement (_expression) @statement @effect)
(block_body (_expression) @statement @effect)
(then (_expression) @statement @effect)
(else (_expression) @statement @effect)
(do (_expression) @statement @effect)
(begin (_expression) @statement @effect)
(ensure (_expression) @statement @effect)
[(assignment) (operator_assignment) (return) (break) (next) (method) (class) (module)] @void
; A command, such as `puts x`.
((call !receiver !block arguments: (_) @_arguments) @void (#not-lua-match? @_arguments "^%("))

(unary operator: ["!" "not"]) @negation
(binary operator: ["==" "!=" "===" "=~" "!~" "<" "<=" ">" ">="]) @comparison
(parenthesized_statements (_arg)) @group

((call !receiver method: (_) @_method arguments: (argument_list (string) @ignore))
  (#any-of? @_method "require" "require_relative"))

(binary operator: ["+" "-" "*" "/" "%" "**" "&" "|" "^" ">>"]) @arithmetic

[(assignment right: (_) @last_value) (operator_assignment right: (_) @last_value)]
