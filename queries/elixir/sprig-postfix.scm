[
  (access_call) (anonymous_function) (atom) (bitstring) (block) (boolean) (char) (charlist)
  (float) (integer) (list) (nil) (sigil) (string) (map) (binary_operator) (unary_operator)
] @expression
((tuple) @expression (#not-has-parent? @expression dot))
; `@limit` and `&1` are one operand, and `f` in `a.f` or `f(1)` is none.
((call) @expression (#not-has-parent? @expression unary_operator) (#not-follows? @expression "|>"))
(unary_operator operator: ["!" "not" "-" "+"] operand: [(call) (identifier)] @expression)
((identifier) @expression (#not-has-parent? @expression dot call unary_operator) (#not-follows? @expression "|>"))
(dot left: (identifier) @expression)

[
  (source (_) @statement @effect)
  (do_block (_) @statement @effect)
  (else_block (_) @statement @effect)
  (after_block (_) @statement @effect)
  (body (_) @statement @effect)
]
[(binary_operator operator: "=") (stab_clause) (else_block) (rescue_block) (catch_block) (after_block)] @void
(binary_operator operator: "=" right: (_) @value)
(anonymous_function) @lambda

(unary_operator operator: ["!" "not"]) @negation
(binary_operator operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">=" "in" "not in"]) @comparison
(block . (_) .) @group

((call target: (identifier) @_form) @ignore (#any-of? @_form "alias" "import" "require" "use" "spec" "type" "typep" "callback"))
