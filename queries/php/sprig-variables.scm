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

(try_statement) @guarded
(function_call_expression function: (_) @_callee arguments: (_ (argument (_) @variable))
  (#match? @_callee "^(\\w*sort|end|reset|next|prev|shuffle|array_(pop|push|shift|unshift|splice|walk)|preg_match\\w*)$"))

(case_statement value: (_) @label)
[(case_statement) (default_statement) (php_tag)] @label
[(function_static_declaration) (global_declaration) (unset_statement) (text_interpolation) (namespace_definition) (namespace_use_declaration)] @immobile
[(include_expression) (include_once_expression) (require_expression) (require_once_expression) (class_declaration)] @immobile
((name) @immobile (#match? @immobile "^(func_\\w+_args?|__FUNCTION__|__METHOD__)$"))
(simple_parameter reference_modifier: (_) name: (_) @aliased)
((function_definition) @host (#set! form function))
((method_declaration) @host (#set! form method))
((method_declaration (static_modifier)) @host (#set! form static))
