[
  (let_declaration)
  (use_declaration)
  (extern_crate_declaration)
  (const_item)
  (static_item)
  (type_item)
  (associated_type)
  (function_signature_item)
] @semicolon

; Its body is still to come.
(source_file (function_signature_item ";" @skip))
(impl_item (declaration_list (function_signature_item ";" @skip)))

(macro_definition ";" @semicolon)
(mod_item ";" @semicolon)
(struct_item ";" @semicolon)

; The last expression of a block is its value, unless a semicolon follows.
((expression_statement (_) @_value ";") @semicolon
  (#not-match? @_value "^((return|break|continue)>|(e?print(ln)?|(debug_)?assert\\w*)!|[^(={]* [-+*/|&^]?\\= )")
  (#set! habit "value"))

(expression_statement
  [
    (return_expression)
    (break_expression)
    (continue_expression)
    (assignment_expression)
    (compound_assignment_expr)
  ]
  ";" @semicolon)

((expression_statement (macro_invocation macro: (_) @_name) ";" @semicolon)
  (#match? @_name "^(e?print(ln)?|(debug_)?assert\\w*)$"))

((declaration_list (macro_invocation) @semicolon)
  (#not-match? @semicolon "[}]$"))

(expression_statement
  [
    (if_expression)
    (match_expression)
    (for_expression)
    (while_expression)
    (loop_expression)
    (unsafe_block)
    (block)
  ] @_block . ";" @skip)

(arguments "," @comma)
(parameters "," @comma)
(array_expression "," @comma)
(field_initializer_list "," @comma)
(field_declaration_list "," @comma)
(ordered_field_declaration_list "," @comma)
(enum_variant_list "," @comma)
(struct_pattern "," @comma)
(use_list "," @comma)
(where_clause "," @comma)
(type_parameters "," @comma)
(tuple_expression "," (_) "," @comma)

(("," @comma)
  (#has-ancestor? @comma attribute)
  (#set! between))

(base_field_initializer (_) @skip .)

(trait_bounds ":" @colon)

(match_arm "," @comma)
(match_arm value: (block) . "," @skip)

([
  (tuple_expression "," @comma)
  (tuple_type "," @comma)
  (tuple_pattern "," @comma)
  (tuple_struct_pattern "," @comma)
  (type_arguments "," @comma)
]
  (#set! between))

(let_declaration pattern: (_) @equals)
(type_item "=" @equals)

(assignment_expression left: [(field_expression) (index_expression) (unary_expression)] @equals)

; Any other name may start the block's value.
((assignment_expression left: (identifier) @equals)
  (#match? @equals "^[a-z_]")
  (#set! only "variable"))

([
  (let_declaration type: (_) @equals)
  (const_item type: (_) @equals)
  (static_item type: (_) @equals)
]
  (#set! after_type))
