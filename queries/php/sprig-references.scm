(variable_name) @reference
((variable_name) @doubtful
  (#match? @doubtful "^[$](this|GLOBALS|argc|argv|http_response_header|_[A-Z]+)$")
  (#set! doubt "PHP gives it its value"))
(property_element name: (_) @ignore)
(scoped_property_access_expression name: (variable_name) @ignore)
(function_call_expression function: (name) @_compact arguments: (_) @reference
  (#eq? @_compact "compact")
  (#set! within "[\"'](\\w+)[\"']")
  (#set! sigil "$")
  (#set! shorthand string))

; Any function may take an argument by reference.
[(argument (_) @change) (by_ref (_) @change) (reference_assignment_expression right: (_) @change)]
(foreach_statement . (_) @change "as" [(by_ref) (pair (by_ref))])
(assignment_expression left: (_) @write)
(assignment_expression left: (subscript_expression . (variable_name) @update))
(augmented_assignment_expression left: (_) @update)
(update_expression (_) @update)
(unset_statement (_) @write)
(global_declaration (_) @link.file)
(anonymous_function_use_clause (_) @link.outer)

(formal_parameters (_ name: (_) @shorthand) (#set! shorthand keyword))
(property_promotion_parameter name: (_) @doubtful (#set! doubt "it is a property too"))

[(dynamic_variable_name) (include_expression) (include_once_expression) (require_expression) (require_once_expression)] @dynamic
(function_call_expression function: (name) @dynamic
  (#any-of? @dynamic "extract" "eval" "get_defined_vars"))
(function_call_expression function: (name) @dynamic arguments: (_) @_names
  (#eq? @dynamic "compact")
  (#contains? @_names "$"))
