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
