(assignment right: (_) @first)
(conditional_expression "if" . (_) @first)
(comparison_operator (_) (_) (_) @conditional)
[(assert_statement) (except_clause) (case_clause)] @conditional
(with_clause (with_item) (with_item) @conditional)
[(for_in_clause) (if_clause)] @repeated
[
  (list_comprehension body: (_) @repeated)
  (set_comprehension body: (_) @repeated)
  (dictionary_comprehension body: (_) @repeated)
  (generator_expression body: (_) @repeated)
]
[(list_comprehension) (set_comprehension) (dictionary_comprehension) (with_item) (for_statement)] @effect
[(type) (import_statement) (import_from_statement) (global_statement) (nonlocal_statement)] @unevaluated
(class_definition body: (_) @no_declarations)

(delete_statement [(_) @place (expression_list (_) @place)])
(as_pattern_target (_) @place)
(concatenated_string (string) @place)
(keyword_argument name: (_) @place)

[(list_comprehension) (set_comprehension) (dictionary_comprehension) (generator_expression) (subscript (slice))] @fresh
((binary_operator left: (_) @_left operator: ["+" "*" "|" "&" "-"] right: (_) @_right) @fresh
  (#not-lua-match? @_left "^[%d\"']") (#not-lua-match? @_right "^[%d\"']"))
(generator_expression) @deferred
[(try_statement) (with_statement)] @guarded
(delete_statement [(_) @variable (expression_list (_) @variable)])
(delete_statement) @effect
(interpolation) @plain_interpolation
((interpolation expression: (_) @variable "="))
(dotted_name (_) @variable)

(class_definition body: (_) @no_statements)
[(global_statement) (nonlocal_statement) (delete_statement (identifier)) (wildcard_import)] @immobile
[(for_statement "async") (with_statement "async") (for_in_clause "async")] @immobile
((call function: (identifier) @_callee arguments: (_) @_arguments) @immobile
  (#eq? @_callee "super") (#eq? @_arguments "()"))
(class_definition body: (_ [
  (function_definition parameters: (_ . (identifier) @receiver))
  (decorated_definition definition: (function_definition parameters: (_ . (identifier) @receiver)))
] @host) (#eq? @receiver "self") (#set! form method))
; A class changes such a name, and a function outside it does not.
((attribute attribute: (_) @_name) @private (#lua-match? @_name "^__.*[^_]$"))
