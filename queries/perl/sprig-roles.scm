(conditional_statement condition: (_) @condition block: (_) @then) @if
(conditional_statement "unless") @negated
(conditional_statement (else block: (_) @else)) @if
(conditional_statement (elsif) @else @else_if) @if
(conditional_expression condition: (_) @condition consequent: (_) @then alternative: (_) @else) @ternary
[(block) (source_file)] @block
((expression_statement) @declaration (#match? @declaration "^(my|our|state|local)>"))
[(variable_declaration (_ (varname) @name)) (localization_expression (_ (varname) @name))] @declarator

[(unary_expression "!" (_) @operand) (logical_not_expression (_) @operand)] @not
; `$a == $b == $c` is a chain of two comparisons.
((equality_expression left: (_) @_left) @comparison (#not-kind-eq? @_left equality_expression))
(binary_expression operator: ["=~" "!~"]) @comparison
[
  (function_call_expression) (ambiguous_function_call_expression) (method_call_expression)
  (func0op_call_expression) (func1op_call_expression) (coderef_call_expression)
] @call
[(assignment_expression) (preinc_expression) (postinc_expression)] @assignment
