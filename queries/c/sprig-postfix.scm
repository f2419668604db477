(_expression) @expression
; The conditions of the preprocessor.
(binary_expression [(identifier) (call_expression) (parenthesized_expression)] @expression)
(preproc_defined) @expression
(preproc_if condition: (_) @expression)
(argument_list (identifier) @expression)

(expression_statement (_) @statement @effect)
(assignment_expression) @void

(unary_expression operator: "!") @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression (_expression)) @group

[(preproc_include) (primitive_type)] @ignore
(declaration type: (primitive_type) declarator: (pointer_declarator) @ignore)

(binary_expression operator: ["+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>"]) @arithmetic
(pointer_expression) @prefixed
