; regrouped
(if_expression condition: (_) @condition) @if
(if_expression ")" (_) @then (#not-follows? @then else)) @if
(if_expression "else" (_) @else) @if
(if_expression "else" (if_expression) @else_if) @if
((if_expression ")" (_) @_then "else" (_) @_else) @ternary
  (#not-kind-eq? @_then block assignment return_expression)
  (#not-kind-eq? @_else block assignment if_expression))
(when_expression) @switch
(when_expression (when_subject . (_) @value .) "{" @body.block) @switch
(when_expression "when" . "{" @body.block) @switch
(when_entry "->" (_) @body) @case
(when_entry condition: (_) @label) @case
(try_expression . (block) @body) @wrapper

(while_statement condition: (_) @condition ")" . (_) @body) @loop
(do_while_statement "do" . (_) @body "while" condition: (_) @condition) @loop
(for_statement (_) @variable . "in" . (_) @iterable . ")" . (_) @body) @loop

(return_expression) @return @jump
(return_expression "return" (_) @value) @return
(return_expression label: (_) (_) @value) @return
(throw_expression (_) @value) @throw @jump
((identifier) @break @jump (#eq? @break "break"))
((identifier) @continue @jump (#eq? @continue "continue"))
((labeled_expression (label) @_label) @jump @break (#any-of? @_label "break@" "continue@"))
((call_expression . (identifier) @callee) @never (#any-of? @callee "error" "TODO"))

(function_declaration name: (_) @name (function_value_parameters) @parameters) @function
(function_declaration ":" (_) @result . (function_body)) @function
(function_declaration (function_body (_) @body)) @function
[(secondary_constructor) (anonymous_initializer) (getter) (setter)] @function
(anonymous_function (function_value_parameters) @parameters (function_body (_) @body)) @lambda
(anonymous_function ":" . (_) @result) @lambda
(lambda_literal) @lambda
[(block) (function_body (block)) (lambda_literal)] @block
[(function_declaration) (class_declaration) (object_declaration) (type_alias)] @definition

(property_declaration) @declaration
(property_declaration (variable_declaration (identifier) @name)) @declarator
(property_declaration (variable_declaration ":" . (_) @type)) @declaration
(property_declaration "=" . (_) @value) @declarator
(assignment left: (_) @target operator: _ @operator right: (_) @value) @assignment
(unary_expression operator: ["++" "--"] @operator argument: (_) @target) @update
(unary_expression argument: (_) @target operator: ["++" "--"] @operator) @update

((binary_expression left: (_) @left operator: _ @operator right: (_) @right) @binary
  (#not-any-of? @operator "<" ">"))
; The grammar may take `f<T>(a)` for two comparisons.
((binary_expression left: (_) @left operator: ["<" ">"] @operator right: (_) @right) @binary @comparison
  (#not-match? @binary "\\w[<]\\u"))
((binary_expression operator: ["<" ">"]) @call @no_value (#match? @call "\\w[<]\\u"))
[(binary_expression operator: ["==" "!=" "===" "!==" "<=" ">="]) (in_expression) (is_expression)] @comparison
(binary_expression operator: "&&") @and
(binary_expression operator: "||") @or
(unary_expression operator: "!" argument: (_) @operand) @not
(unary_expression argument: (_) @operand) @unary
(call_expression . (_) @callee) @call
(call_expression (value_arguments) @arguments) @call
(infix_expression) @call
(navigation_expression . (_) @object (identifier) @name .) @member
(index_expression . (_) @object (_) @index .) @index
((parenthesized_expression (_) @inner) @parenthesized (#not-follows? @parenthesized ">" annotation))

(expression) @expression
((identifier) @name (#not-any-of? @name "true" "false" "null" "break" "continue"))
((identifier) @null (#eq? @null "null"))
(this_expression) @self
[(number_literal) (float_literal)] @number
[(string_literal) (multiline_string_literal)] @string
(character_literal) @character
[(value_arguments) (function_value_parameters) (class_parameters) (collection_literal)] @list
(spread_expression) @no_value
((identifier) @boolean (#any-of? @boolean "true" "false"))
[(string_literal (interpolation (_) @hole)) (multiline_string_literal (interpolation (_) @hole))] @string
; The grammar reads `"$a"` as plain text.
((string_literal (string_content) @hole . (string_content) @_name) @string
  (#eq? @hole "$")
  (#lua-match? @_name "^[^%s%d%p]"))
((string_literal (string_content) @hole . (string_content) @_name) @string (#eq? @hole "$") (#lua-match? @_name "^_"))
(value_argument "=") @optional
(import) @import
; `(a.f)()` calls a property, and `(f()) { }` does not pass the lambda to `f`.
((parenthesized_expression) @essential (#has-parent? @essential call_expression))

; The bodies that `toggle_arrow_body` turns into each other.
[(function_declaration (function_body "=" (_) @value) @old) (getter (function_body "=" (_) @value) @old)] @short_body
[(function_declaration (function_body (block)) @old) (getter (function_body (block)) @old)] @long_body
[
  (function_declaration (function_body (block . [(return_expression "return" (_) @value) (throw_expression) @value] .)))
  (getter (function_body (block . [(return_expression "return" (_) @value) (throw_expression) @value] .)))
] @long_body
((function_declaration (function_value_parameters) . [(function_body) (type_constraints)]) @untyped)
(property_declaration (variable_declaration . (identifier) .) (getter) @untyped)
