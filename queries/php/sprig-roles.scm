(if_statement condition: (parenthesized_expression (_) @condition) body: (_) @then) @if
(if_statement alternative: (else_clause body: (_) @else)) @if
(if_statement alternative: [(else_if_clause) @else_if (else_clause body: (if_statement) @else_if)]) @if
(conditional_expression condition: (_) @condition body: (_) @then alternative: (_) @else) @ternary
[
  (switch_statement condition: (parenthesized_expression (_) @value) body: (_) @body)
  (match_expression condition: (parenthesized_expression (_) @value) body: (_) @body)
] @switch

(while_statement condition: (parenthesized_expression (_) @condition) body: (_) @body) @loop
(do_statement body: (_) @body condition: (parenthesized_expression (_) @condition)) @loop
(for_statement condition: (_)? @condition body: (_)? @body) @loop
(foreach_statement (_) @iterable . "as" . (_) @variable body: (_)? @body) @loop

(return_statement) @return @jump
(return_statement (_) @value) @return
(expression_statement (throw_expression (_) @value)) @throw @jump
(break_statement) @break @jump
(continue_statement) @continue @jump
[(goto_statement) (throw_expression) (exit_statement)] @jump

[
  (function_definition name: (_) @name parameters: (_) @parameters return_type: (_)? @result body: (_) @body)
  (method_declaration name: (_) @name parameters: (_) @parameters return_type: (_)? @result body: (_) @body)
] @function
[
  (anonymous_function parameters: (_) @parameters body: (_) @body)
  (arrow_function parameters: (_) @parameters body: (_) @body)
] @lambda
[(program) (compound_statement) (colon_block) (case_statement) (default_statement)] @block
(expression_statement (_) @expression) @expression_statement
(empty_statement) @empty

(assignment_expression left: (_) @target "=" @operator right: (_) @value) @assignment
(augmented_assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @assignment
[(update_expression) (reference_assignment_expression)] @update

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @binary
(binary_expression operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">=" "instanceof"]) @comparison
(binary_expression operator: ["&&" "and"]) @and
(binary_expression operator: ["||" "or"]) @or
(unary_op_expression "!" argument: (_) @operand) @not
(unary_op_expression argument: (_) @operand) @unary
[
  (function_call_expression function: (_) @callee arguments: (_) @arguments)
  (member_call_expression name: (_) @callee arguments: (_) @arguments)
  (nullsafe_member_call_expression name: (_) @callee arguments: (_) @arguments)
  (scoped_call_expression name: (_) @callee arguments: (_) @arguments)
] @call
[
  (object_creation_expression) (clone_expression) (print_intrinsic) (shell_command_expression)
  (include_expression) (include_once_expression) (require_expression) (require_once_expression)
] @call
(yield_expression) @suspend
(member_access_expression object: (_) @object name: (_) @name) @member
(subscript_expression . (_) @object) @index
(parenthesized_expression (_) @inner) @parenthesized

[(expression) (primary_expression)] @expression
(variable_name) @name
((variable_name) @self (#eq? @self "$this"))
[(integer) (float)] @number
[(string) (encapsed_string) (heredoc) (nowdoc)] @string
(null) @null
[(arguments) (formal_parameters) (array_creation_expression)] @list
(variadic_unpacking) @no_value

(else_if_clause condition: (parenthesized_expression (_) @condition) body: (_) @then) @branch
(case_statement value: (_) @label . [":" ";"] @opener) @case
(default_statement "default" . [":" ";"] @opener) @case
(try_statement body: (_) @body) @wrapper
(goto_statement) @goto
(exit_statement) @never
(boolean) @boolean
(encapsed_string
  [
    (variable_name) (dynamic_variable_name) (member_access_expression) (subscript_expression)
    (nullsafe_member_access_expression) (member_call_expression) (function_call_expression)
  ] @hole) @string
(namespace_use_declaration) @import
[(variadic_parameter) (argument (variadic_unpacking))] @pinned
[(simple_parameter default_value: (_)) (argument name: (_))] @optional
; `(new A)->b`, `($a->b)()` and `(A)::b` are read otherwise without them.
((parenthesized_expression) @essential
  (#has-parent? @essential function_call_expression scoped_call_expression class_constant_access_expression
    object_creation_expression))
((parenthesized_expression (object_creation_expression)) @essential
  (#has-parent? @essential member_call_expression member_access_expression subscript_expression))
((parenthesized_expression (conditional_expression)) @essential (#has-parent? @essential conditional_expression))
