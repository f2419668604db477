((number) @typed (#set! gives number))
([(string) (binary_expression "..")] @typed (#set! gives string))
([(true) (false) (unary_expression "not") (binary_expression ["==" "~=" "<" "<=" ">" ">="])] @typed (#set! gives boolean))
((unary_expression "#") @typed (#set! gives integer))
((function_definition) @typed (#set! gives ":callable"))
; An empty table may become a list, a map or an object.
((table_constructor . (field !name) (field !name) .) @typed (#set! gives ":array"))
(parenthesized_expression (_) @value) @typed
((binary_expression left: (_) @value ["+" "-" "*" "/" "%"] right: (_) @value) @typed (#set! by arithmetic))
(method_index_expression table: (_) @value method: (_) @member) @typed
(function_call name: (_) @callee) @typed

(assignment_statement (variable_list (identifier) @typed) (expression_list) @values (#set! reassignable))
(for_numeric_clause name: (_) @typed (#set! gives number))
(function_declaration name: (identifier) @typed (#set! gives ":callable"))

[(function_declaration) (function_definition)] @function
