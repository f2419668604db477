[(expression) (primary_expression)] @expression

(expression_statement) @statement @effect
[(assignment) (augmented_assignment)] @void

(not_operator) @negation
(comparison_operator) @comparison
(parenthesized_expression (expression)) @group

[(import_statement) (import_from_statement) (future_import_statement) (type)] @ignore

(binary_operator) @arithmetic
(await) @prefixed
[(lambda) (named_expression)] @lambda
