; regrouped
(if_statement condition: (_) @condition body: (_) @_body (#not-follows? @_body payload)) @if
(if_statement (payload) @condition @modifier) @if
(payload) @binding
(if_statement body: (block_expression (block) @then)) @if
(if_statement body: (_) @then (#not-kind-eq? @then block_expression)) @if
(if_statement (else_clause alternative: (labeled_statement . (block) @else))) @if
(if_statement (else_clause alternative: (if_statement) @else @else_if)) @if
(if_statement body: (_) @_body (else_clause alternative: (expression_statement (_) @else))
  (#not-kind-eq? @_body block_expression)) @if
(if_statement body: (block_expression) (else_clause alternative: (expression_statement) @else)) @if
(if_statement (else_clause alternative: (_) @else)
  (#not-kind-eq? @else expression_statement if_statement)
  (#not-lua-match? @else "^{")) @if
(if_expression condition: (_) @condition . ")" . _ @then . "else" . _ @else .) @ternary
(if_expression . (_) . (payload) @condition . (_) @then "else" (_) @else .) @ternary
(switch_expression "(" . (_) @value) @switch
(switch_case "=>" (block) @body) @case
(switch_case (_) @label "=>") @case
(switch_case ["..." (payload)] @guard) @case

[(while_statement) (while_expression) (for_statement) (for_expression)] @loop
[(while_statement body: (_ (block) @body)) (for_statement body: (_ (block) @body))] @loop
(while_statement condition: (_) @condition . ")" . body: (_)) @loop

(return_expression) @return @jump
(return_expression "return" _ @value) @return
(break_expression) @break @jump
(continue_expression) @continue @jump
(try_expression) @jump
"unreachable" @never @jump

(function_declaration name: (_) @name (parameters) @parameters type: (_) @result body: (_) @body) @function
(test_declaration (block) @body) @function
[(block) (block_expression . (block))] @block
(expression_statement (_) @expression) @expression_statement
[(function_declaration) (defer_statement) (errdefer_statement)] @definition

(variable_declaration ["const" "var"]) @declaration
(variable_declaration ["const" "var"] . (identifier) @name "=" . _ @value) @declarator
(variable_declaration type: (_) @type) @declaration
; The grammar takes an assignment that is a statement for a declaration.
((variable_declaration . (_) @target . _ @operator . _ @value . ";") @assignment
  (#lua-match? @operator "=$")
  (#not-match? @assignment "^(const|var|pub|comptime|threadlocal|export|extern)>"))
((assignment_expression left: (_) @target operator: _ @operator right: _ @value) @assignment
  (#not-has-parent? @assignment initializer_list))

(binary_expression left: _ @left operator: _ @operator right: _ @right) @binary
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(binary_expression operator: "and") @and
(binary_expression operator: "or") @or
[(unary_expression operator: "!" argument: (_) @operand) (error_union_type "!" . ok: (_) @operand !error)] @not @unary
(unary_expression argument: (_) @operand) @unary
(call_expression function: (_) @callee) @call
(builtin_function (builtin_identifier) @callee (arguments) @arguments) @call
(field_expression object: (_) @object member: (_) @name) @member
(index_expression object: (_) @object index: (_) @index) @index
(parenthesized_expression (_) @inner) @parenthesized

[
  (call_expression) (builtin_function) (field_expression) (index_expression) (dereference_expression)
  (null_coercion_expression) (struct_initializer) (anonymous_struct_initializer) (error_type)
  (unary_expression) (error_union_type "!" . ok: (_) !error) (try_expression) (binary_expression)
  (catch_expression) (parenthesized_expression) (character) (integer) (float) (boolean)
  (if_expression)
] @expression
; `@"a"` is a name.
((string) @expression (#not-has-parent? @expression identifier))
((identifier) @expression (#not-has-parent? @expression field_expression error_type payload))
(identifier) @name
"null" @null
[(integer) (float)] @number
[(string) (multiline_string)] @string
(character) @character
[(arguments) (parameters) (initializer_list)] @list
(boolean) @boolean
