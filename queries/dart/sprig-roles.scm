; regrouped
(if_statement "(" . (_) @condition.run consequence: (_) @then (#set! until ")")) @if
"case" @binding
(if_statement "case" @modifier) @if
(if_statement alternative: (_) @else) @if
(if_statement alternative: (if_statement) @else_if) @if
(conditional_expression (_) @condition . "?" (_) @then . ":" (_) @else .) @ternary
(switch_statement condition: (_ (_) @value .) body: (_) @body) @switch

(while_statement condition: (_ (_) @condition .) body: (_) @body) @loop
(do_statement body: (_) @body condition: (_ (_) @condition .)) @loop
(for_statement body: (_) @body) @loop
(for_statement (for_loop_parts name: (_) @variable "in" (_) @iterable .)) @loop

(return_statement) @return @jump
(return_statement . (_) @value.run (#set! until ";")) @return
(throw_expression (_) @value .) @throw @jump
(rethrow_expression) @throw @jump
[(break_statement) (break_builtin)] @break @jump
(continue_statement) @continue @jump
[(await_expression) (yield_statement) (yield_each_statement)] @suspend

; The signature, which has the result's type, is the node before.
(function_body) @function @result.head
(function_body (block) @body) @function
(function_expression parameters: (_) @parameters body: (_ (block) @body)) @lambda
(function_expression parameters: (_) @parameters) @lambda
(block) @block
(expression_statement . (_) @expression.run (#set! until ";")) @expression_statement
(empty_statement) @empty
(local_function_declaration) @definition

(local_variable_declaration (initialized_variable_definition) @declarator) @declaration
(local_variable_declaration (initialized_variable_definition . (final_builtin)? . (type_identifier) @type)) @declaration
(local_variable_declaration (_ (initialized_identifier) @declarator)) @declaration
(local_variable_declaration (pattern_variable_declaration)) @declaration
(initialized_variable_definition name: (_) @name) @declarator
(initialized_variable_definition "=" . (_) @value.run (#set! until ",")) @declarator
(assignment_expression left: (_) @target operator: _ @operator . (_) @value.run) @assignment
[(postfix_expression (assignable_expression) @target) (unary_expression (assignable_expression) @target)] @update

[
  (additive_expression (_) @left . (additive_operator) @operator (_) @right .)
  (multiplicative_expression (_) @left . (multiplicative_operator) @operator (_) @right .)
  (if_null_expression (_) @left . "??" @operator (_) @right .)
] @binary
(equality_expression (_) @left . (equality_operator) @operator (_) @right .) @binary @comparison
(relational_expression (_) @left . (relational_operator) @operator (_) @right .) @binary @comparison
(logical_and_expression (_) @left . (logical_and_operator) @operator (_) @right .) @binary @and
(logical_or_expression (_) @left . (logical_or_operator) @operator (_) @right .) @binary @or
(unary_expression (prefix_operator (negation_operator)) (_) @operand .) @not
(unary_expression (prefix_operator) (_) @operand .) @unary
(selector (argument_part (arguments) @arguments)) @call @callee.head
[(new_expression (arguments) @arguments) (constructor_invocation (arguments) @arguments)] @call
[(cascade_section) (assert_statement)] @call
(selector (_ (identifier) @name)) @member @object.head
(selector (_ (index_selector (_) @index .))) @index @object.head
(parenthesized_expression . (_) @inner.run (#set! until ")")) @parenthesized

[
  (_literal) (this) (parenthesized_expression) (new_expression) (const_object_expression)
  (constructor_invocation) (function_expression) (switch_expression) (unary_expression)
  (postfix_expression) (additive_expression) (multiplicative_expression) (shift_expression)
  (bitwise_and_expression) (bitwise_or_expression) (bitwise_xor_expression) (relational_expression)
  (equality_expression) (logical_and_expression) (logical_or_expression) (if_null_expression)
  (type_cast_expression) (type_test_expression) (conditional_expression)
] @expression
([(identifier) (selector)] @expression
  (#not-has-parent? @expression
    unconditional_assignable_selector conditional_assignable_selector cascade_selector
    cascade_section label formal_parameter))
(identifier) @name
(this) @self
(null_literal) @null
[(decimal_integer_literal) (hex_integer_literal) (decimal_floating_point_literal)] @number
(string_literal) @string
[(arguments) (list_literal)] @list
[(spread_element) (if_element) (for_element)] @no_value
[(true) (false)] @boolean
(string_literal (template_substitution . (_) @hole.run (#set! until "}"))) @string
(named_argument) @optional
(import_or_export (library_import)) @import
(try_statement body: (_) @body) @wrapper
(switch_statement_case (constant_pattern) @label ":" @opener) @case
(switch_statement_case "when" @guard) @case
(switch_statement_default ":" @opener) @case
; `(a?.b).c` fails where `a?.b.c` gives null.
((parenthesized_expression) @essential (#match? @essential "[?][.[]|[.][.]"))

; The bodies that `toggle_arrow_body` turns into each other.
(function_body "=>" @old.run . (_) @value.run (#set! until ";")) @short_body
(function_body ";" @end) @short_body
(function_expression (_ "=>" @old.run . (_) @value.run)) @short_body
[(function_body (block) @old) (function_expression (_ (block) @old))] @long_body
([
  (function_body (block . [(return_statement . (_) @value.run) (expression_statement . (_) @value.run)] @statement .))
  (function_expression (_ (block . [(return_statement . (_) @value.run) (expression_statement . (_) @value.run)] @statement .)))
] @long_body (#set! until ";"))
[(function_body ["async" "async*" "sync*"] @modifier) (function_expression (_ ["async" "async*" "sync*"] @modifier))] @_
