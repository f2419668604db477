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

[(array_creation_expression) (method_reference)] @fresh
[(try_statement) (try_with_resources_statement) (synchronized_statement)] @guarded

[(switch_label) (switch_block_statement_group)] @label
[(explicit_constructor_invocation) (class_declaration) (labeled_statement)] @immobile
(throws) @throws
([(method_declaration) (constructor_declaration)] @host (#set! form method))
((method_declaration (modifiers "static")) @host (#set! form static))
((static_initializer) @host (#set! form static))
([(try_statement body: (_) @no_host (catch_clause)) (try_with_resources_statement body: (_) @no_host (catch_clause))]
  (#set! reason "the exceptions that it throws are not known"))
([(constructor_declaration) (static_initializer)] @no_host (#set! assigns)
  (#set! reason "only a constructor can assign to a final field"))
((class_body) @no_host (#set! reason "it is in no method"))
