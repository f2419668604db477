(if_statement condition: (_) @condition consequence: (_) @then) @if
(if_statement alternative: (_) @else) @if
(if_statement alternative: (if_statement) @else_if) @if
(conditional_expression condition: (_) @condition consequence: (_) @then alternative: (_) @else) @ternary
(switch_statement value: (_) @value body: (_) @body) @switch
[(declaration_pattern) (var_pattern) (recursive_pattern name: (_))] @binding

(while_statement condition: (_) @condition body: (_) @body) @loop
(do_statement body: (_) @body condition: (_) @condition) @loop
(for_statement condition: (_)? @condition body: (_) @body) @loop
(foreach_statement left: (_) @variable right: (_) @iterable body: (_) @body) @loop

(return_statement) @return @jump
(return_statement (_) @value) @return
(throw_statement) @throw @jump
(throw_statement (_) @value) @throw
(break_statement) @break @jump
(continue_statement) @continue @jump
[(goto_statement) (throw_expression)] @jump

(method_declaration returns: (_) @result name: (_) @name parameters: (_) @parameters body: (_) @body) @function
(local_function_statement type: (_) @result name: (_) @name parameters: (_) @parameters body: (_) @body) @function
(constructor_declaration name: (_) @name parameters: (_) @parameters body: (_) @body) @function
(operator_declaration type: (_) @result parameters: (_) @parameters body: (_) @body) @function
; `get` or `set` tells whether it has a result.
(accessor_declaration name: _ @result body: (_) @body) @function
(lambda_expression parameters: (_) @parameters body: (_) @body) @lambda
(anonymous_method_expression (block) @body) @lambda
(arrow_expression_clause (_) @inner) @arrow_clause
[(block) (switch_section)] @block
(expression_statement (_) @expression) @expression_statement
(empty_statement) @empty

(local_declaration_statement
  (variable_declaration type: (_) @type (variable_declarator) @declarator)) @declaration
(variable_declarator name: (_) @name) @declarator
(variable_declarator "=" (_) @value) @declarator
(assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @assignment
[(prefix_unary_expression ["++" "--"]) (postfix_unary_expression ["++" "--"]) (argument ["out" "ref"])] @update

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @binary
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(binary_expression operator: "&&") @and
(binary_expression operator: "||") @or
(prefix_unary_expression "!" (_) @operand) @not
(prefix_unary_expression (_) @operand) @unary
(invocation_expression function: (_) @callee arguments: (_) @arguments) @call
[(object_creation_expression) (implicit_object_creation_expression)] @call
[(await_expression) (yield_statement)] @suspend
(member_access_expression expression: _ @object name: (_) @name) @member
(element_access_expression expression: (_) @object subscript: (_) @index) @index
(parenthesized_expression (_) @inner) @parenthesized

(expression) @expression
(identifier) @name
"this" @self
[(integer_literal) (real_literal)] @number
[(string_literal) (verbatim_string_literal) (raw_string_literal) (interpolated_string_expression)] @string
(character_literal) @character
(null_literal) @null
[(argument_list) (parameter_list) (initializer_expression)] @list
[(initializer_expression) (throw_expression) (ref_expression)] @no_value

(switch_section ":" @opener) @case
(switch_section "case" . (_) @label) @case
(switch_section (when_clause) @guard) @case
[(try_statement body: (_) @body) (using_statement body: (_) @body) (lock_statement (block) @body)] @wrapper
(goto_statement) @goto
(yield_statement) @yield
(local_function_statement) @definition
(boolean_literal) @boolean
(interpolated_string_expression (interpolation (interpolation_brace) . (_) @hole)) @string
(using_directive) @import
((parameter (modifier) @_modifier) @pinned (#eq? @_modifier "this"))
"params" @pinned
[(parameter "=") (argument name: (_))] @optional
; `(T) -a` is a subtraction.
((parenthesized_expression (prefix_unary_expression)) @essential (#has-parent? @essential cast_expression))
; A parenthesis ends a chain of `?.`.
((parenthesized_expression) @essential
  (#contains? @essential "?." "?[")
  (#has-parent? @essential member_access_expression element_access_expression invocation_expression))
; The grammar reads `a is null || b` as `a is (null || b)`.
(constant_pattern [(binary_expression) (conditional_expression)]) @misread
