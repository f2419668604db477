(binary_expression operator: "??" right: (_) @conditional)
(assignment_expression operator: "??=" right: (_) @conditional)
((invocation_expression function: (_) @_callee arguments: (_) @conditional) (#contains? @_callee "?."))
(conditional_access_expression condition: (_) (_) @conditional)
[(switch_expression_arm) (catch_clause) (when_clause)] @conditional
(query_expression) @deferred
[(constant_pattern) (attribute) (checked_expression)] @unevaluated
((invocation_expression function: (_) @_callee arguments: (_) @unevaluated)
  (#match? @_callee "^(nameof$|Debug\\.)"))
[(local_declaration_statement (modifier)) (labeled_statement)] @pinned
[(using_statement body: (_) @pinned) (lock_statement (expression_statement) @pinned)]

(argument ["ref" "out" "in"] (_) @place)
(ref_expression (_) @place @aliased)
((member_access_expression expression: (_) @place) (#contains? @place "?."))
; A struct would be copied.
(member_access_expression expression: [(identifier) (member_access_expression) (element_access_expression)] @place)
(initializer_expression (assignment_expression) @place)
[(lambda_expression) (anonymous_method_expression) (null_literal) (implicit_object_creation_expression)] @contextual
((default_expression) @contextual (#eq? @contextual "default"))

[(array_creation_expression) (implicit_array_creation_expression) (anonymous_object_creation_expression)] @fresh
[(try_statement) (using_statement) (lock_statement) (checked_statement)] @guarded
(argument ["ref" "out" "in"] (_) @variable)
(local_declaration_statement "using") @kept @immobile
(interpolation) @plain_interpolation

[(switch_section) (constant_pattern) (when_clause)] @label
[(labeled_statement) (local_function_statement)] @immobile
([(method_declaration) (constructor_declaration) (property_declaration)] @host (#set! form method))
([(method_declaration (modifier) @_static) (constructor_declaration (modifier) @_static) (property_declaration (modifier) @_static)] @host
  (#eq? @_static "static") (#set! form static))
((constructor_declaration) @no_host (#set! assigns) (#set! reason "only a constructor can assign to a read-only field"))
([(checked_statement) (unsafe_statement)] @no_host (#set! reason "it would leave a `checked` or `unsafe` block"))
