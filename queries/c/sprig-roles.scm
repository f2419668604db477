(if_statement condition: (_ (_) @condition . ")") consequence: (_) @then) @if
(if_statement alternative: (else_clause (_) @else)) @if
(if_statement alternative: (else_clause (if_statement) @else_if)) @if
(conditional_expression condition: (_) @condition consequence: (_) @then alternative: (_) @else) @ternary
(switch_statement condition: (_ (_) @value . ")") body: (_) @body) @switch

(while_statement condition: (_ (_) @condition . ")") body: (_) @body) @loop
(do_statement body: (_) @body condition: (_ (_) @condition)) @loop
(for_statement condition: (_)? @condition body: (_) @body) @loop

(return_statement) @return @jump
(return_statement (_) @value) @return
(break_statement) @break @jump
(continue_statement) @continue @jump
(goto_statement) @jump

(function_definition type: (_)? @result body: (_) @body) @function
(function_definition
  declarator: (function_declarator declarator: (_) @name parameters: (_) @parameters)) @function
[(translation_unit) (compound_statement) (case_statement)] @block
(expression_statement (_) @expression) @expression_statement

(declaration type: (_) @type declarator: (_) @declarator) @declaration
(init_declarator
  declarator: [(identifier) @name (pointer_declarator declarator: (identifier) @name)]) @declarator
(init_declarator value: (_) @value) @declarator
(assignment_expression left: (_) @target operator: _ @operator right: (_) @value) @assignment
(update_expression argument: (_) @target) @update

(binary_expression left: (_) @left operator: _ @operator right: (_) @right) @binary
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(binary_expression operator: "&&") @and
(binary_expression operator: "||") @or
(unary_expression operator: "!" argument: (_) @operand) @not
[(unary_expression argument: (_) @operand) (pointer_expression argument: (_) @operand)] @unary
(call_expression function: (_) @callee arguments: (_) @arguments) @call
(field_expression argument: (_) @object field: (_) @name) @member
(subscript_expression argument: (_) @object) @index
(parenthesized_expression (_) @inner) @parenthesized
(comma_expression) @sequence

(_expression) @expression
(identifier) @name
(number_literal) @number
[(string_literal) (concatenated_string)] @string
(char_literal) @character
(null) @null
[(argument_list) (parameter_list) (initializer_list)] @list
(initializer_list) @no_value

(case_statement ":" @opener) @case
(case_statement value: (_) @label) @case
(goto_statement) @goto
((call_expression function: (_) @callee) @never (#any-of? @callee "exit" "abort"))
[(type_definition) (struct_specifier) (enum_specifier) (union_specifier)] @definition
[(true) (false)] @boolean
(preproc_include path: (_) @source) @import
; `(T)(a)` and `(T) - a` may be casts, `sizeof(T)` may name a type,
; and `(getc)(f)` keeps a macro from expanding.
((parenthesized_expression (identifier)) @essential
  (#has-parent? @essential call_expression binary_expression sizeof_expression))
