(expression) @expression
(_ table: (_) @expression)
(function_call name: [(identifier) (dot_index_expression)] @expression)

(chunk [(function_call) (assignment_statement)] @statement @effect)
(block [(function_call) (assignment_statement)] @statement @effect)
(function_call) @expression
(assignment_statement) @void

(function_declaration name: (identifier) @name) @declaration

(unary_expression "not") @negation
(binary_expression ["==" "~=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression) @group

(function_declaration name: (_) @ignore)

(binary_expression ["+" "-" "*" "/" "//" "%" "^" "&" "|" "~" "<<" ">>" ".."]) @arithmetic

[(function_call) (assignment_statement)] @standalone
