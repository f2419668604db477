(assignment_expression right: (_) @first)
(let_declaration alternative: (_) @conditional)
(let_chain (_) (_) @conditional)
[(const_item) (static_item) (token_tree) (attribute_item) (array_type)] @unevaluated
(array_expression length: (_) @unevaluated)
((attribute_item) . (_) @pinned)

(reference_expression value: [(identifier) (field_expression) (index_expression) (unary_expression)] @place)
(field_expression value: [(identifier) (self) (field_expression) (index_expression) (parenthesized_expression (unary_expression))] @place)
(index_expression . (_) @place)
(scoped_identifier (_) @place)
(let_condition) @place
(closure_expression parameters: (_ (identifier))) @contextual
; It may borrow from a value that its statement drops, or be a guard that is to be dropped there.
((call_expression) @temporary
  (#match? @temporary "\\.(lock|read|write|borrow|borrow_mut)\\(\\)|(\\.(to_\\w+|clone|collect|join)|format!|::(from|new))\\(.*\\)\\.(as_\\w+|iter|chars|bytes|trim\\w*|split\\w*|lines)\\("))
