; regrouped
(if_expression condition: (parenthesized_expression (_) @condition) consequence: (_) @then) @if
(if_expression condition: (_) @condition consequence: (_) @then
  (#not-kind-eq? @condition parenthesized_expression)) @if
(if_expression alternative: (_) @else) @if
(if_expression alternative: (if_expression) @else_if) @if
((if_expression consequence: (_) @_then alternative: (_) @_else) @ternary
  (#not-kind-eq? @_then block indented_block assignment_expression return_expression)
  (#not-kind-eq? @_else block indented_block if_expression)
  (#not-match? @_then "^\\S+ [-+*/]\\= "))
(if_expression (inline_modifier) @modifier) @if
(match_expression value: (_) @value "match" @opener body: (_) @body) @switch
(case_clause pattern: (_) @label "=>" @opener) @case
(case_clause (guard) @guard) @case

(while_expression body: (_) @body) @loop
(while_expression condition: (parenthesized_expression (_) @condition)) @loop
(while_expression condition: (_) @condition (#not-kind-eq? @condition parenthesized_expression)) @loop
[(do_while_expression body: (_) @body) (for_expression body: (_) @body)] @loop

(return_expression) @return @jump
(return_expression (_) @value) @return
(throw_expression (_) @value) @throw @jump

(function_definition name: (_) @name body: (_) @body) @function
(function_definition parameters: (parameters) @parameters) @function
(function_definition return_type: (_) @result) @function
; Where no type is written, the body gives the result.
(function_definition !return_type body: (_) @result) @function
(try_expression body: (_) @body) @wrapper
(lambda_expression parameters: (_) @parameters) @lambda
((case_block) @lambda (#not-has-parent? @lambda match_expression))
[(block) (indented_block)] @block
[
  (function_definition) (class_definition) (object_definition) (trait_definition) (enum_definition)
  (type_definition) (given_definition) (import_declaration)
] @definition

[(val_definition) (var_definition)] @declaration
[
  (val_definition pattern: (identifier) @name value: (_) @value)
  (var_definition pattern: (identifier) @name value: (_) @value)
] @declarator
[(val_definition type: (_) @type) (var_definition type: (_) @type)] @declaration
((assignment_expression left: (_) @target "=" @operator right: (_) @value) @assignment
  (#not-has-parent? @assignment arguments))
((infix_expression left: (_) @target operator: (_) @operator right: (_) @value) @assignment
  (#lua-match? @operator "^[^=].*=$")
  (#not-any-of? @operator "!=" "<=" ">="))

((infix_expression left: (_) @left operator: (_) @operator right: (_) @right) @binary
  (#any-of? @operator "+" "-" "*" "/" "%" "&" "|" "^" "==" "!=" "eq" "ne" "<" "<=" ">" ">=" "&&" "||"))
((infix_expression operator: (_) @_operator) @call
  (#not-any-of? @_operator "+" "-" "*" "/" "%" "&" "|" "^" "==" "!=" "eq" "ne" "<" "<=" ">" ">=" "&&" "||"))
((infix_expression operator: (_) @operator) @comparison (#any-of? @operator "==" "!=" "eq" "ne" "<" "<=" ">" ">="))
((infix_expression operator: (_) @operator) @and (#eq? @operator "&&"))
((infix_expression operator: (_) @operator) @or (#eq? @operator "||"))
(prefix_expression "!" (_) @operand) @not
(prefix_expression (_) @operand) @unary
(call_expression function: (_) @callee arguments: (_) @arguments) @call
; A method needs no parentheses, so `a.next` may do anything.
[(instance_expression) (postfix_expression) (field_expression)] @call
(field_expression value: (_) @object field: (_) @name) @member
(parenthesized_expression (_) @inner) @parenthesized

[
  (call_expression) (field_expression) (generic_function) (instance_expression) (prefix_expression)
  (infix_expression) (parenthesized_expression) (tuple_expression) (interpolated_string_expression)
  (string) (character_literal) (integer_literal) (floating_point_literal) (boolean_literal)
  (null_literal) (match_expression) (if_expression)
] @expression
((identifier) @expression (#not-has-parent? @expression field_expression parameter class_parameter binding))
(identifier) @name
((identifier) @self (#eq? @self "this"))
(null_literal) @null
[(integer_literal) (floating_point_literal)] @number
[(string) (interpolated_string_expression)] @string
(character_literal) @character
[(arguments) (parameters) (class_parameters) (tuple_expression)] @list
(wildcard) @no_value
(boolean_literal) @boolean
(interpolated_string_expression (interpolated_string (interpolation [(identifier) @hole (block (_) @hole)]))) @string
; Any other interpolator is a method, which may do anything.
((interpolated_string_expression interpolator: (_) @hole) @string (#not-eq? @hole "s"))
((assignment_expression) @optional (#has-parent? @optional arguments))
; A pair of parentheses bounds the function that a `_` makes, and may be a list of arguments.
((parenthesized_expression) @essential (#match? @essential "<_>"))
((parenthesized_expression) @essential (#follows? @essential identifier))

; The bodies that `toggle_arrow_body` turns into each other.
((function_definition "=" . body: (_) @value) @short_body (#not-kind-eq? @value block indented_block macro_body))
(function_definition "=" . body: (indented_block . (_) @value .)) @short_body
(function_definition "=" @old.run) @_
(function_definition "=" . body: (block)) @long_body
(function_definition "=" . body: (block . (_) @value .)) @long_body
