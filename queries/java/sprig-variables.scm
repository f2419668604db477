[(assert_statement) (catch_clause)] @conditional
(resource_specification (resource) (resource) @conditional)
(class_body) @deferred
[(switch_label) (annotation)] @unevaluated
(explicit_constructor_invocation) @pinned

[(lambda_expression) (method_reference) (null_literal)] @contextual
((object_creation_expression type: (_) @_type arguments: (_) @_arguments) @contextual
  (#contains? @_type "<>") (#match? @_arguments "^\\(\\d*\\)$"))
((method_invocation name: (_) @_name arguments: (_) @_arguments) @contextual
  (#match? @_name "^(empty\\w*|of|to(List|Set)|naturalOrder|reverseOrder|identity|new\\w*(List|Map|Set))$")
  (#eq? @_arguments "()"))
((method_invocation !object name: (_) @_name) @contextual (#eq? @_name "cast"))
((method_invocation object: (_) @_class) @contextual (#any-of? @_class "Collectors" "Comparator"))
((identifier) @place (#lua-match? @place "^%u%l"))
(super) @place
