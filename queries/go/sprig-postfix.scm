(_expression) @expression

; The header of an `if` or a `for` has statements too, which these leave out.
((expression_statement (_) @statement @effect) @_statement
  (#has-parent? @_statement statement_list source_file))
((expression_statement [(identifier) (selector_expression) (index_expression)] @variable) @_statement
  (#has-parent? @_statement statement_list source_file))
((assignment_statement) @statement @effect @void (#has-parent? @effect statement_list source_file))
(statement_list (short_var_declaration) @effect)

(unary_expression operator: "!") @negation
(binary_expression operator: ["==" "!=" "<" "<=" ">" ">="]) @comparison
(parenthesized_expression) @group

[(import_declaration) (package_clause) (type_declaration) (type_identifier)] @ignore

[(function_declaration) (method_declaration) (func_literal)] @function
(_ result: (_simple_type) @result)
(_ result: (parameter_list (parameter_declaration !name type: (_) @result)))
(_ result: (parameter_list (parameter_declaration name: (_) @_name type: (_) @result)))

(binary_expression operator: ["+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>" "&^"]) @arithmetic
(unary_expression operator: ["&" "*" "<-"]) @prefixed
