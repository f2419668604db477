[(if condition: (_) @condition) (unless condition: (_) @condition)] @if
[(if consequence: (_) @then) (unless consequence: (_) @then)] @if
[(if alternative: (else) @else) (unless alternative: (else) @else)] @if
[(if alternative: (elsif) @else_if) (unless alternative: (elsif) @else_if)] @if
(unless) @negated
(conditional condition: (_) @condition consequence: (_) @then alternative: (_) @else) @ternary
[(case value: (_)? @value) (case_match value: (_) @value)] @switch
; A pattern binds, and so does a named group on the left of `=~`.
[(match_pattern) (test_pattern)] @binding
((binary left: (regex) operator: "=~") @binding (#lua-match? @binding "%(%?<[%a_]"))

[(while condition: (_) @condition body: (_) @body) (while_modifier body: (_) @body condition: (_) @condition)] @loop
[(until condition: (_) @condition body: (_) @body) (until_modifier body: (_) @body condition: (_) @condition)] @loop @negated
(for pattern: (_) @variable value: (in (_) @iterable) body: (_) @body) @loop

(return) @return @jump
(return (argument_list (_) @value)) @return
(break) @break @jump
(next) @continue @jump
[(redo) (retry)] @jump

[
  (method name: (_) @name parameters: (_)? @parameters body: (_)? @body)
  (singleton_method name: (_) @name parameters: (_)? @parameters body: (_)? @body)
] @function
[(block parameters: (_)? @parameters body: (_)? @body) (do_block parameters: (_)? @parameters body: (_)? @body)] @lambda
[(program) (body_statement) (block_body) (then) (else) (do)] @block
[(then "then" @opener) (else "else" @opener) (do "do" @opener)] @block
(empty_statement) @empty

(assignment left: (_) @target "=" @operator right: (_) @value) @assignment
(operator_assignment left: (_) @target operator: _ @operator right: (_) @value) @assignment

(binary left: (_) @left operator: _ @operator right: (_) @right) @binary
(binary operator: ["==" "!=" "===" "=~" "!~" "<" "<=" ">" ">="]) @comparison
(binary operator: ["&&" "and"]) @and
(binary operator: ["||" "or"]) @or
(unary operator: ["!" "not"] operand: (_) @operand) @not
(unary operand: (_) @operand) @unary
(call method: (_)? @callee arguments: (_)? @arguments) @call
; `list << item` changes the list.
[(binary operator: "<<") (subshell) (super)] @call
(yield) @suspend
(call receiver: (_) @object method: (_) @name !arguments !block) @member
(element_reference object: (_) @object) @index
(parenthesized_statements (_) @inner) @parenthesized
; Arguments without parentheses take in whatever follows them.
((argument_list) @open_ended (#not-lua-match? @open_ended "^%("))

[(_expression) (_arg) (_primary)] @expression
[(identifier) (constant) (instance_variable) (class_variable) (global_variable)] @name
(self) @self
[(integer) (float)] @number
(string) @string
(nil) @null
[(argument_list) (method_parameters) (array) (hash)] @list
(hash) @table
[(right_assignment_list) (pair) (splat_argument) (hash_splat_argument)] @no_value

(elsif condition: (_) @condition) @branch
(elsif consequence: (_) @then) @branch
(elsif alternative: (else) @else) @branch
(elsif alternative: (elsif) @else_if) @branch
(when pattern: (_) @label) @case
(when body: (_) @body) @case
((else "else" @opener) @case (#has-parent? @case case))
((call !receiver method: (_) @callee) @never (#any-of? @callee "raise" "fail" "throw" "exit" "abort"))
[(true) (false)] @boolean
[(simple_symbol) (hash_key_symbol)] @symbol
(string (interpolation . (_) @hole .)) @string
((call !receiver method: (_) @callee arguments: (_ (string) @source)) @import
  (#any-of? @callee "require" "require_relative"))
[
  (splat_parameter) (hash_splat_parameter) (block_parameter) (block_argument) (forward_argument)
  (forward_parameter)
] @pinned
[(pair) (hash_splat_argument) (keyword_parameter)] @optional
; `f (a)` has no other parentheses, `-(2).abs` is not `-2.abs`, and `(a..b)` may be a flip-flop.
((parenthesized_statements) @essential (#has-parent? @essential unary range))
(parenthesized_statements [(range) (hash) (call arguments: (_) @_bare (#not-lua-match? @_bare "^%("))]) @essential
(parenthesized_statements
  [
    (if_modifier) (unless_modifier) (while_modifier) (until_modifier) (rescue_modifier)
    (binary operator: ["and" "or"]) (unary operator: ["not" "defined?"])
  ]) @essential
[(begin (rescue)) (body_statement (rescue)) (rescue_modifier)] @try
[(if_modifier condition: (_) @condition) (unless_modifier condition: (_) @condition)] @test
