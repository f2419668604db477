; regrouped
((identifier) @reference (#not-any-of? @reference "this" "super"))
(type_identifier) @reference.type
[
  (field_expression field: (_) @ignore)
  (infix_expression operator: (identifier) @ignore)
  (postfix_expression (_) (identifier) @ignore)
  (arguments (assignment_expression left: (identifier) @ignore))
  (stable_type_identifier (type_identifier) @ignore)
  (stable_identifier (_) (identifier) @ignore)
  (import_declaration (_) (identifier) @ignore)
  (package_identifier (identifier) @ignore)
  (interpolated_string_expression interpolator: (_) @ignore)
]
(call_expression function: (identifier) @ignore (#any-of? @ignore "println" "print" "Some" "Option" "List" "Seq"))

; A `val` is in scope throughout its block, its own value included.
(val_definition pattern: (_) @definition.variable (#set! visible later))
(var_definition pattern: (_) @definition.variable (#set! visible later))
(case_clause pattern: (_) @definition.variable @declaration (#set! name "^[^A-Z`].*"))
; A block that is an argument may run later, or more than once.
(call_expression arguments: [(block) (case_block) (colon_argument)] @scope (#set! deferred))
((for_expression) @scope (#set! deferred))

(assignment_expression left: (_) @write)
(infix_expression left: (_) @update operator: (_) @_operator
  (#lua-match? @_operator "^[^=].*=$")
  (#not-any-of? @_operator "!=" "<=" ">=")) @_

(interpolation (identifier) @shorthand (#set! shorthand format) (#set! longhand "$name"))
(parameter name: (_) @shorthand (#set! shorthand keyword))
(_ (modifiers) pattern: (identifier) @doubtful (#set! doubt "it is lazy or implicit"))
(parameters ["implicit" "using"] (parameter name: (_) @doubtful) (#set! doubt "it is passed implicitly"))
(parameter name: (_) @doubtful type: (lazy_parameter_type) (#set! doubt "it is evaluated at each use"))
((identifier) @mentions (#lua-match? @mentions "^`") (#set! reason "it is also written in backquotes"))
(colon_argument lambda_start: (_) @mentions (#set! reason "a lambda after a colon binds its name"))
