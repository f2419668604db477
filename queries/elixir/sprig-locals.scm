(do_block) @scope
([(else_block) (rescue_block) (catch_block) (after_block)] @scope (#set! apart))
(stab_clause) @scope
(anonymous_function (stab_clause) @scope.function)
((call target: (identifier) @_form) @scope (#any-of? @_form "for" "with"))
(pair key: (keyword) @_key value: (_) @scope (#match? @_key "^(do|else):"))

((call target: (identifier) @_form (arguments . (alias) @definition.module @name)) @scope
  (#any-of? @_form "defmodule" "defprotocol")
  (#set! whole)
  (#set! visible always))
((call target: (identifier) @_form
  (arguments . [
    (identifier) @definition.function
    (call target: (identifier) @definition.function)
    (binary_operator left: (call target: (identifier) @definition.function) operator: "when")
  ])) @scope.function
  (#any-of? @_form "def" "defp" "defmacro" "defmacrop" "defguard" "defguardp" "defdelegate")
  (#set! closed)
  (#set! visible always))
(unary_operator operator: "@" operand: (call target: (identifier) @definition.constant)
  (#not-any-of? @definition.constant "doc" "moduledoc" "typedoc" "spec" "type" "typep" "opaque" "impl" "callback" "behaviour" "derive"))

(call target: (identifier) @_form (arguments . (alias) @definition.import .)
  (#eq? @_form "alias")
  (#set! whole)
  (#set! name "[^.]+$"))
(call target: (identifier) @_form
  (arguments [(dot right: (tuple (alias) @definition.import)) (keywords (pair value: (alias) @definition.import))])
  (#eq? @_form "alias")
  (#set! whole))
(call target: (identifier) @_form
  (arguments [(list (atom) @definition.field) (list (keywords (pair key: (_) @definition.field))) (keywords (pair key: (_) @definition.field))])
  (#any-of? @_form "defstruct" "defexception")
  (#set! whole)
  (#set! name "\\w+[?!]?")
  (#set! in member))

(binary_operator left: (_) @definition.variable operator: ["=" "<-"]) @declaration
(binary_operator left: (binary_operator left: (_) @definition.variable operator: "when") operator: "<-") @declaration
(call target: (identifier) @_form
  (arguments . [
    (call (arguments) @definition.parameter @declaration)
    (binary_operator left: (call (arguments) @definition.parameter @declaration) operator: "when")
  ])
  (#any-of? @_form "def" "defp" "defmacro" "defmacrop" "defguard" "defguardp" "defdelegate"))
; The clauses of `cond` and of `after` start with expressions, and all others with patterns.
(call target: (_) @_form
  (do_block (stab_clause left: [(arguments) @definition.variable @declaration (binary_operator left: (arguments) @definition.variable @declaration)]))
  (#not-eq? @_form "cond"))
((stab_clause left: [(arguments) @definition.variable @declaration (binary_operator left: (arguments) @definition.variable @declaration)]) @_clause
  (#has-parent? @_clause else_block rescue_block catch_block))
(anonymous_function
  (stab_clause left: [(arguments) @definition.parameter @declaration (binary_operator left: (arguments) @definition.parameter @declaration)]))
