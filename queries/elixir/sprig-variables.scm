; regrouped
(binary_operator operator: "=" right: (_) @first)
; Patterns, guards and the heads of functions.
[
  (binary_operator left: (_) @unevaluated operator: ["=" "<-" "\\\\" "::"])
  (binary_operator operator: "::" right: (_) @unevaluated)
  (stab_clause left: (_) @unevaluated)
]
(unary_operator operator: "@" operand: (_) @unevaluated)
; The macros of Kernel, ExUnit and Ecto that read their arguments as code.
([
  (call target: (_) @_form (arguments) @unevaluated)
  (binary_operator left: (_) @unevaluated operator: "|>" right: (call target: (_) @_form))
] (#match? @_form "^(Kernel[.])?(def\\w*|alias!?|import|require|use|quote|unquote\\w*|match[?]|destructure|var!|binding|dbg|\\w+_in|(assert|refute|catch_)\\w*|test|from)$"))
((call target: (identifier) @_form (do_block) @no_declarations) (#any-of? @_form "quote" "defmodule"))
((call target: (identifier) @_form (arguments . (_) (_) @conditional)) (#eq? @_form "with"))
((call target: (_) @_form [(arguments (keywords) @conditional) (do_block) @conditional])
  (#match? @_form "^(Kernel[.])?(if|unless|with|case|cond|try|receive)$"))
(call (do_block [(rescue_block) (catch_block) (after_block)]) @guarded)
((call target: (dot left: (alias) @_module) (arguments) @conditional) (#eq? @_module "Logger"))
(stab_clause) @conditional

; The right side of a pipe lacks an argument.
(binary_operator operator: "|>" right: (_) @place)
(binary_operator operator: ["=" "<-" "|" "=>" "when" "//"]) @place
(unary_operator operator: "^") @place
(unary_operator operator: "^" operand: (_) @place)
((unary_operator operator: "&" operand: (integer)) @place)

((call target: (identifier) @_form) @host (#any-of? @_form "def" "defp") (#set! form private))
((call target: (identifier) @_form) @no_host
  (#any-of? @_form "quote" "defmacro" "defmacrop" "defmodule")
  (#set! reason "it is in no function"))
((source) @no_host (#set! reason "it is in no function"))
[(stab_clause) (else_block) (rescue_block) (catch_block) (after_block)] @immobile
((call target: (identifier) @_form) @immobile (#any-of? @_form "alias" "import" "require" "super" "unquote"))
((identifier) @immobile (#any-of? @immobile "__STACKTRACE__" "__ENV__"))
