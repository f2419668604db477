(if_statement condition: (parenthesized_expression (_) @condition) consequence: (_) @then) @if
(if_statement alternative: (else_clause (_) @else)) @if
(if_statement alternative: (else_clause (if_statement) @else_if)) @if
(ternary_expression condition: (_) @condition consequence: (_) @then alternative: (_) @else) @ternary
(switch_statement value: (parenthesized_expression (_) @value) body: (_) @body) @switch

(while_statement condition: (parenthesized_expression (_) @condition) body: (_) @body) @loop
(do_statement body: (_) @body condition: (parenthesized_expression (_) @condition)) @loop
(for_statement condition: (_) @condition body: (_) @body) @loop
(for_in_statement left: (_) @variable right: (_) @iterable body: (_) @body) @loop

(return_statement) @return @jump
(return_statement (_) @value) @return
(throw_statement (_) @value) @throw @jump
(break_statement) @break @jump
(continue_statement) @continue @jump

[
  (function_declaration name: (_) @name parameters: (_) @parameters body: (_) @body)
  (generator_function_declaration name: (_) @name parameters: (_) @parameters body: (_) @body)
  (method_definition name: (_) @name parameters: (_) @parameters body: (_) @body)
] @function
[
  (function_expression parameters: (_) @parameters body: (_) @body)
  (generator_function parameters: (_) @parameters body: (_) @body)
  (arrow_function parameters: (_) @parameters body: (_) @body)
  (arrow_function parameter: (_) @parameters body: (_) @body)
] @lambda
[(program) (statement_block) (switch_case) (switch_default)] @block
(expression_statement (_) @expression) @expression_statement
(empty_statement) @empty

[
  (lexical_declaration (variable_declarator) @declarator)
  (variable_declaration (variable_declarator) @declarator)
] @declaration
(variable_declarator name: (identifier) @name) @declarator
(variable_declarator value: (_) @value) @declarator
(assignment_expression left: (_) @target "=" @operator right: (_) @value) @assignment
(augmented_assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @assignment
[(update_expression argument: (_) @target) (unary_expression operator: "delete" argument: (_) @target)] @update

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @binary
(binary_expression operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">=" "in" "instanceof"]) @comparison
(binary_expression operator: "&&") @and
(binary_expression operator: "||") @or
(unary_expression operator: "!" argument: (_) @operand) @not
(unary_expression argument: (_) @operand) @unary
(call_expression function: (_) @callee arguments: (_) @arguments) @call
(new_expression constructor: (_) @callee) @call
[(await_expression) (yield_expression)] @suspend
(member_expression object: (_) @object property: (_) @name) @member
(subscript_expression object: (_) @object index: (_) @index) @index
(parenthesized_expression (_) @inner) @parenthesized
(sequence_expression) @sequence

[(expression) (primary_expression)] @expression
(identifier) @name
(this) @self
(number) @number
[(string) (template_string)] @string
[(null) (undefined)] @null
[(arguments) (formal_parameters) (array) (object)] @list
(object) @table
(spread_element) @no_value

(switch_case value: (_) @label ":" @opener) @case
(switch_default ":" @opener) @case
(try_statement body: (_) @body) @wrapper
[(function_declaration) (generator_function_declaration) (class_declaration)] @definition
[(true) (false)] @boolean
(template_string (template_substitution (_) @hole)) @string
(import_statement source: (_) @source) @import
(import_statement . source: (_)) @pinned
(rest_pattern) @pinned
; A parenthesis ends an optional chain.
((parenthesized_expression) @essential
  (#contains? @essential "?.")
  (#has-parent? @essential member_expression subscript_expression call_expression non_null_expression))
; A string that is a statement may be a directive.
((parenthesized_expression (string)) @essential (#has-parent? @essential expression_statement))
; At the start of a statement, these would be a block or a declaration.
((parenthesized_expression) @essential
  (#match? @essential "^\\(\\s*(\\{|function>|class>|async function>)")
  (#not-has-parent? @essential variable_declarator arguments return_statement))
((parenthesized_expression) @essential (#has-parent? @essential class_heritage))
