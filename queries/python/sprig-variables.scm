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
