(_expression) @expression

(expression_statement (_expression) @statement @effect)
(assignment_expression) @void

(unary_expression operator: "!") @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression (_expression)) @group

[(preproc_include) (type_descriptor) (primitive_type) (type_definition)] @ignore
