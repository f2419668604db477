(identifier) @reference
(_ type: (identifier) @reference.type)
[(type_argument_list (identifier) @reference.type) (generic_name (identifier) @reference.type)]
[(member_access_expression name: (identifier) @ignore) (member_binding_expression name: (identifier) @ignore)]
[(member_access_expression name: (generic_name (identifier) @ignore)) (qualified_name name: (identifier) @ignore)]
[(argument name: (_) @ignore) (attribute name: (identifier) @ignore) (tuple_element name: (_) @ignore)]
(initializer_expression (assignment_expression left: (identifier) @ignore))
(anonymous_object_creation_expression (identifier) @ignore (#set! after "=(?!=)"))
[(with_initializer . (identifier) @ignore) (subpattern . (identifier) @ignore ":")]
[(labeled_statement (identifier) @ignore) (goto_statement . (identifier) @ignore)]
(constructor_declaration name: (_) @ignore)
(attribute_argument . (identifier) @ignore (#set! after ":|=(?!=)"))
(query_expression (identifier) @definition.variable)

(assignment_expression left: (_) @update)
(assignment_expression left: (_) @write operator: "=")
(prefix_unary_expression ["++" "--"] (_) @update)
(postfix_unary_expression (_) @update ["++" "--"])
(argument ["ref" "out"] (_) @update)
[(ref_expression (_) @change) (prefix_unary_expression "&" (_) @change)]
; A struct's method can change it.
(invocation_expression function: (member_access_expression expression: (_) @change))

(anonymous_object_creation_expression (identifier) @shorthand
  (#set! before "[{,]")
  (#set! shorthand field)
  (#set! longhand "$key = $name"))
(tuple_expression (argument !name (identifier) @shorthand) (#set! shorthand field))
(parameter name: (_) @shorthand (#set! shorthand keyword))

(foreach_statement right: (_) @outer)
(accessor_declaration) @scope.function
((query_expression) @scope (#set! deferred))
; A case's pattern variables are its own, and its declarations are the whole switch's.
(switch_section [(declaration_pattern name: (_) @doubtful) (recursive_pattern name: (_) @doubtful)]
  (#set! doubt "another case may have a variable of this name"))
(invocation_expression function: (identifier) @_nameof arguments: (_) @opaque
  (#eq? @_nameof "nameof")
  (#set! reason "`nameof` makes a string of its name"))
