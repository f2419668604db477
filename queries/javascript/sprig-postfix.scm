[(expression) (primary_expression)] @expression

; The grammar also calls the parts of a for header statements.
((expression_statement (expression) @statement @effect) @_statement
  (#not-has-parent? @_statement for_statement))
(for_statement body: (expression_statement (expression) @statement @effect))
[(assignment_expression) (augmented_assignment_expression)] @void

(unary_expression operator: "!") @negation
(binary_expression operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">=" "in" "instanceof"]) @comparison
(parenthesized_expression (expression)) @group

(import_statement) @ignore
; Its members have the names of templates.
((identifier) @ignore (#eq? @ignore "console") (#not-has-parent? @ignore arguments))

(binary_expression operator: ["+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>" ">>>" "**"]) @arithmetic
(await_expression) @prefixed
[(arrow_function) (yield_expression)] @lambda
