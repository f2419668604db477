; regrouped
((expression) @expression (#not-follows? @expression ">"))
; The grammar may take `f<T>(a)` for two comparisons.
(binary_expression operator: ">" right: (_) @expression (#not-lua-match? @expression "^%(")) @_

([
  (block [(expression) (assignment)] @statement @effect)
  (lambda_literal [(expression) (assignment)] @statement @effect)
  (source_file [(expression) (assignment)] @statement @effect)
  (if_expression ")" [(expression) (assignment)] @statement @effect)
] @_ (#not-kind-eq? @statement if_expression))
(block (if_expression "else" (block)) @statement @effect) @_
[(assignment) (return_expression) (throw_expression)] @void
(lambda_literal) @lambda

; Whole expressions that are no statements.
[
  (property_declaration "=" (_) @value)
  (assignment right: (_) @value)
  (return_expression (_) @value)
  (function_body "=" (_) @value)
  (value_argument (_) @value)
  (when_entry "->" (_) @value)
] @_

(unary_expression operator: "!") @negation
[(binary_expression operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">="]) (in_expression) (is_expression)] @comparison
(parenthesized_expression) @group

[(import) (package_header) (type_arguments) (variable_declaration) (parameter)] @ignore
((user_type) @ignore (#not-has-parent? @ignore is_expression as_expression))
(as_expression) @cast
