; regrouped
((call target: (identifier) @_form (do_block "do" . (_) @then.block)) @if
  (#any-of? @_form "if" "unless")
  (#set! until "else_block end"))
((call target: (identifier) @_form (do_block (else_block) @else)) @if (#any-of? @_form "if" "unless") (#lua-match? @else "^else%s*$"))
((call target: (identifier) @_form (do_block (else_block . (_) @else.block))) @if (#any-of? @_form "if" "unless"))
((call target: (identifier) @_form (arguments . (_) @condition .) (do_block)) @if (#any-of? @_form "if" "unless"))
((call target: (identifier) @_form) @negated (#eq? @_form "unless"))
((call target: (identifier) @_form
  (arguments . (_) @condition . (keywords . (pair key: (_) @_do value: (_) @then) . (pair key: (_) @_else value: (_) @else) .))) @ternary
  (#eq? @_form "if")
  (#lua-match? @_do "^do:")
  (#lua-match? @_else "^else:"))
((call target: (identifier) @_form (arguments . (_) @value) (do_block) @body) @switch (#eq? @_form "case"))
(stab_clause left: (arguments . (_) @label .) right: (_) @body) @case
(stab_clause left: (binary_operator operator: "when") @guard) @case
; A `cond` without a last `true ->` raises an error where no condition holds.
((call target: (identifier) @_form (do_block (stab_clause left: (_) @_last right: (_) @else) .)) @chain
  (#eq? @_form "cond")
  (#eq? @_last "true"))
((call target: (identifier) @_form (do_block (stab_clause) @else_if (stab_clause))) @_cond (#eq? @_form "cond"))
(stab_clause left: (arguments . (_) @condition .) right: (_) @then) @branch
((call target: (identifier) @_form) @loop (#eq? @_form "for"))
((call target: (identifier) @_form) @throw @jump (#any-of? @_form "raise" "reraise" "throw" "exit"))

; With no `return` to leave it by, a function needs no part `body`.
((call target: (identifier) @_form) @function @definition (#any-of? @_form "def" "defp" "defmacro" "defmacrop"))
(anonymous_function) @lambda
((unary_operator operator: "&" operand: (_) @_body) @lambda (#not-kind-eq? @_body integer))
[(do_block "do" @opener) (else_block "else" @opener) (body)] @block
; What stands before the `else` has no node of its own, and `else_block` has the line break after it.
((do_block "do" . (_) @block.block) (#set! until "else_block end"))
(else_block . (_) @block.block)

(binary_operator left: (_) @target operator: "=" @operator right: (_) @value) @assignment @declaration
((binary_operator left: (_) @left operator: _ @operator right: (_) @right) @binary
  (#any-of? @operator "+" "-" "*" "/" "++" "--" "<>" "==" "!=" "===" "!==" "<" "<=" ">" ">=" "&&" "||" "and" "or"))
(binary_operator operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">=" "in" "not in"]) @comparison
(binary_operator operator: ["&&" "and"]) @and
(binary_operator operator: ["||" "or"]) @or
(unary_operator operator: ["!" "not"] operand: (_) @operand) @not
(unary_operator operator: ["!" "not" "-" "+"] operand: (_) @operand) @unary
(call target: (_) @callee (arguments) @arguments) @call
[(call target: (dot left: [(alias) (atom)])) (binary_operator operator: "|>")] @call
(binary_operator operator: "|>" right: (call target: (_) @callee)) @call
((call (do_block [(rescue_block) (catch_block)])) @try)
(call target: (dot left: [(identifier) (call) (access_call)] @object right: (identifier) @name) .) @member
(access_call target: (_) @object key: (_) @index) @index
(block . (_) @inner .) @parenthesized

[
  (access_call) (anonymous_function) (atom) (bitstring) (block) (boolean) (char) (charlist) (call)
  (float) (integer) (list) (nil) (sigil) (string) (map) (tuple) (binary_operator) (unary_operator)
] @expression
((identifier) @expression (#not-has-parent? @expression dot call))
(identifier) @name
(nil) @null
[(integer) (float)] @number
[(string) (charlist)] @string
[(list) (tuple) (arguments)] @list
(boolean) @boolean
(atom) @symbol
[(string (interpolation (_) @hole)) (charlist (interpolation (_) @hole))] @string
; Keywords must end their list.
(keywords) @pinned
((block) @essential (#has-parent? @essential unary_operator) (#not-follows? @essential "!" "not"))

; The bodies that `toggle_arrow_body` turns into each other.
((call target: (identifier) @form (arguments . (_) @head . (keywords . (pair key: (_) @_key value: (_) @value) .) .)) @short_body
  (#any-of? @form "def" "defp" "defmacro" "defmacrop")
  (#lua-match? @_key "^do:"))
((call target: (identifier) @form (arguments . (_) @head .) (do_block)) @long_body
  (#any-of? @form "def" "defp" "defmacro" "defmacrop"))
((call target: (identifier) @form (do_block . (_) @value .)) @long_body
  (#any-of? @form "def" "defp" "defmacro" "defmacrop")
  (#not-kind-eq? @value rescue_block catch_block after_block else_block))
