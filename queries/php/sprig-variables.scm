(binary_expression operator: "??" left: (_) @unevaluated right: (_) @conditional)
(augmented_assignment_expression operator: "??=" right: (_) @conditional)
(conditional_expression !body alternative: (_) @conditional)
(nullsafe_member_call_expression arguments: (_) @conditional)
((member_call_expression object: (_) @_object arguments: (_) @conditional) (#contains? @_object "?->"))
(case_statement value: (_) @conditional)
[(declaration_list) (const_declaration) (function_static_declaration) (unset_statement) (global_declaration)] @unevaluated
[(error_suppression_expression (_) @unevaluated) (encapsed_string (_) @unevaluated) (heredoc (_) @unevaluated)]
((function_call_expression function: (_) @_callee arguments: (_) @unevaluated)
  (#any-of? @_callee "isset" "empty" "assert"))

; An array would be copied, and any argument may be taken by reference.
(subscript_expression . (_) @place)
(argument [(variable_name) (subscript_expression) (member_access_expression) (scoped_property_access_expression)] @place)
(reference_assignment_expression (_) @place @aliased)
(update_expression (_) @place)
(by_ref (_) @place @aliased)
((foreach_statement . (_) @place (by_ref)))
((member_access_expression object: (_) @place) (#contains? @place "?->"))
((member_call_expression object: (_) @place) (#contains? @place "?->"))
(name) @place
