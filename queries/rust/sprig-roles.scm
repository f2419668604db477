(if_expression condition: (_) @condition consequence: (_) @then) @if
(if_expression alternative: (else_clause (_) @else)) @if
(if_expression alternative: (else_clause (if_expression) @else_if)) @if
(match_expression value: (_) @value body: (_) @body) @switch
(let_condition) @binding

(while_expression condition: (_) @condition body: (_) @body) @loop
(loop_expression body: (_) @body) @loop
(for_expression pattern: (_) @variable value: (_) @iterable body: (_) @body) @loop

(return_expression) @return @jump
(return_expression (_) @value) @return
(break_expression) @break @jump
(continue_expression) @continue @jump
(try_expression) @jump

(function_item name: (_) @name parameters: (_) @parameters return_type: (_)? @result body: (_) @body) @function
(closure_expression parameters: (_) @parameters return_type: (_)? @result body: (_) @body) @lambda
(block) @block
(expression_statement (_) @expression) @expression_statement
(empty_statement) @empty
[
  (function_item) (struct_item) (enum_item) (union_item) (impl_item) (trait_item) (mod_item)
  (foreign_mod_item) (attribute_item) (macro_definition)
] @definition

(let_declaration pattern: (identifier) @name) @declaration @declarator
(let_declaration type: (_)? @type value: (_)? @value) @declaration @declarator
(assignment_expression left: (_) @target "=" @operator right: (_) @value) @assignment
(compound_assignment_expr left: (_) @target operator: _ @operator right: (_) @value) @assignment

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @binary
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(binary_expression operator: "&&") @and
(binary_expression operator: "||") @or
(unary_expression "!" (_) @operand) @not
[(unary_expression (_) @operand) (reference_expression value: (_) @operand)] @unary
(call_expression function: (_) @callee arguments: (_) @arguments) @call
(macro_invocation macro: (_) @callee (token_tree) @arguments) @call
(await_expression) @suspend
(field_expression value: (_) @object field: (_) @name) @member
(index_expression . (_) @object (_) @index .) @index
(parenthesized_expression (_) @inner) @parenthesized

(_expression) @expression
(identifier) @name
(self) @self
[(integer_literal) (float_literal)] @number
[(string_literal) (raw_string_literal)] @string
(char_literal) @character
[(arguments) (parameters) (array_expression) (tuple_expression) (field_initializer_list)] @list

(match_arm pattern: (match_pattern . _ @label) value: (_) @body) @case
(match_arm pattern: (match_pattern condition: (_) @guard)) @case
(unsafe_block (block) @body) @wrapper
((macro_invocation macro: (_) @callee) @never (#any-of? @callee "panic" "unreachable" "todo" "unimplemented"))
[(const_item) (static_item) (type_item) (use_declaration)] @definition
(boolean_literal) @boolean
(use_declaration argument: (_) @source) @import
[(self_parameter) (variadic_parameter) (base_field_initializer) (remaining_field_pattern)] @pinned
(attribute_item) @attribute
; `(a.f)()` calls a field, and `a.f()` a method.
((parenthesized_expression (field_expression)) @essential (#has-parent? @essential call_expression))
((parenthesized_expression) @essential (#contains? @essential "{"))
