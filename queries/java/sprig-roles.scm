(if_statement condition: (_ (_) @condition) consequence: (_) @then) @if
(if_statement alternative: (_) @else) @if
(if_statement alternative: (if_statement) @else_if) @if
(ternary_expression condition: (_) @condition consequence: (_) @then alternative: (_) @else) @ternary
(switch_expression condition: (_ (_) @value) body: (_) @body) @switch
[(instanceof_expression name: (_)) (record_pattern)] @binding

(while_statement condition: (_ (_) @condition) body: (_) @body) @loop
(do_statement body: (_) @body condition: (_ (_) @condition)) @loop
(for_statement condition: (_)? @condition body: (_) @body) @loop
(enhanced_for_statement name: (_) @variable value: (_) @iterable body: (_) @body) @loop

(return_statement) @return @jump
(return_statement (_) @value) @return
(throw_statement (_) @value) @throw @jump
(break_statement) @break @jump
(continue_statement) @continue @jump
(yield_statement) @jump

(method_declaration type: (_) @result name: (_) @name parameters: (_) @parameters body: (_) @body) @function
(constructor_declaration name: (_) @name parameters: (_) @parameters body: (_) @body) @function
(lambda_expression parameters: (_) @parameters body: (_) @body) @lambda
[(program) (block) (constructor_body) (switch_block_statement_group)] @block
(expression_statement (_) @expression) @expression_statement

(local_variable_declaration type: (_) @type declarator: (_) @declarator) @declaration
(variable_declarator name: (_) @name value: (_)? @value) @declarator
(assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @assignment
(update_expression (_) @target) @update

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @binary
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(binary_expression operator: "&&") @and
(binary_expression operator: "||") @or
(unary_expression operator: "!" operand: (_) @operand) @not
(unary_expression operand: (_) @operand) @unary
(method_invocation name: (_) @callee arguments: (_) @arguments) @call
(object_creation_expression type: (_) @callee arguments: (_) @arguments) @call
(field_access object: (_) @object field: (_) @name) @member
(array_access array: (_) @object index: (_) @index) @index
(parenthesized_expression (_) @inner) @parenthesized

[(expression) (primary_expression)] @expression
(identifier) @name
(this) @self
[
  (decimal_integer_literal) (hex_integer_literal) (octal_integer_literal) (binary_integer_literal)
  (decimal_floating_point_literal) (hex_floating_point_literal)
] @number
(string_literal) @string
(character_literal) @character
(null_literal) @null
[(argument_list) (formal_parameters) (array_initializer)] @list
(array_initializer) @no_value

(switch_block_statement_group ":" @opener) @case
(switch_rule "->" (_) @body) @case
[(switch_block_statement_group (switch_label (_) @label)) (switch_rule (switch_label (_) @label))] @case
[
  (try_statement body: (_) @body)
  (try_with_resources_statement body: (_) @body)
  (synchronized_statement body: (_) @body)
] @wrapper
[(class_declaration) (record_declaration) (enum_declaration) (interface_declaration)] @definition
[(true) (false)] @boolean
(import_declaration) @import
[(spread_parameter) (receiver_parameter)] @pinned
; `(Integer) -a` is a subtraction.
((parenthesized_expression (unary_expression)) @essential (#has-parent? @essential cast_expression))
