(if_statement condition: (_) @condition) @if
(if_statement consequence: (_) @then) @if
(if_statement alternative: (else_statement body: (_) @else)) @if
(if_statement alternative: (elseif_statement) @else_if) @if

(while_statement condition: (_) @condition body: (_)? @body) @loop
(repeat_statement body: (_)? @body condition: (_) @condition) @loop @negated
(for_statement body: (_)? @body) @loop
(for_statement clause: (for_generic_clause (variable_list) @variable (expression_list) @iterable)) @loop

(return_statement) @return @jump
(return_statement (expression_list (_) @value)) @return
(break_statement) @break @jump
(goto_statement) @jump

(function_declaration name: (_) @name parameters: (_) @parameters body: (_)? @body) @function
(function_definition parameters: (_) @parameters body: (_)? @body) @lambda
[(chunk) (block)] @block
(empty_statement) @empty

(variable_declaration (variable_list name: (_) @name)) @declaration @declarator
(variable_declaration
  (assignment_statement (variable_list name: (_) @name) (expression_list (_) @value))) @declaration @declarator
((assignment_statement (variable_list (_) @target) "=" @operator (expression_list (_) @value)) @assignment
  (#not-has-parent? @assignment variable_declaration))

(binary_expression left: (_) @left _ @operator . right: (_) @right) @binary
(binary_expression ["==" "~=" "<" "<=" ">" ">="]) @comparison
(binary_expression "and") @and
(binary_expression "or") @or
(unary_expression "not" operand: (_) @operand) @not
(unary_expression operand: (_) @operand) @unary
(function_call name: (_) @callee arguments: (_) @arguments) @call
(dot_index_expression table: (_) @object field: (_) @name) @member
(bracket_index_expression table: (_) @object field: (_) @index) @index
(parenthesized_expression (_) @inner) @parenthesized

(expression) @expression
(identifier) @name
((identifier) @self (#eq? @self "self"))
(number) @number
(string) @string
(nil) @null
[(arguments) (parameters) (table_constructor) (expression_list)] @list
(table_constructor) @table

(elseif_statement condition: (_) @condition consequence: (_)? @then) @branch
(do_statement body: (_) @body) @wrapper
(goto_statement) @goto
((function_call name: (_) @callee) @never (#eq? @callee "error"))
(function_declaration "local") @definition
[(true) (false)] @boolean
; In a list, they cut several values down to one.
((parenthesized_expression [(function_call) (vararg_expression)]) @essential
  (#has-parent? @essential arguments expression_list field))
