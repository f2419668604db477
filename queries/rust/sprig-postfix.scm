(_expression) @expression
(call_expression function: (_) @expression)
(macro_invocation) @expression

(expression_statement (_) @expression @statement @effect)
(block [(_expression) (macro_invocation)] @statement @effect)
(expression_statement (string_literal) @format)
(block (string_literal) @format)
[
  (assignment_expression)
  (compound_assignment_expr)
  (return_expression)
  (break_expression)
  (continue_expression)
] @void

; Whole expressions that are no statements.
(let_declaration value: (_) @value)
(assignment_expression right: (_) @value)
(return_expression (_) @value)
(arguments (_expression) @value)
(field_initializer value: (_) @value)
(closure_expression body: (_) @value)
(match_arm value: (_) @arm)

(_ condition: (_expression) @condition)
(_ condition: (binary_expression operator: "&&" right: (_) @condition))
(_ condition: (binary_expression left: (_) @condition operator: "&&"))
(let_chain (_expression) @condition)

(unary_expression "!") @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression) @group

; Without its `!`, a macro's tokens parse as arguments.
(macro_invocation "!" @mask (token_tree) @masked)

[(use_declaration) (attribute_item) (_type)] @ignore

(binary_expression operator: ["+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>"]) @arithmetic
[(reference_expression) (unary_expression "*")] @prefixed
(closure_expression) @lambda
(type_cast_expression) @cast

; The value that ends a statement.
(let_declaration value: (_) @last_value !alternative)
(expression_statement (assignment_expression right: (_) @last_value))

[(function_item) (closure_expression) (async_block)] @function
(_ return_type: (_) @result)
