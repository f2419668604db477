(identifier) @reference
(attribute attribute: (_) @ignore)
(keyword_argument name: (_) @ignore)
(keyword_pattern . (identifier) @ignore)
(dotted_name (_) (identifier) @ignore)
(member_type (identifier) @ignore)
(aliased_import name: (dotted_name (_) @ignore))
(import_from_statement module_name: [(dotted_name (_) @ignore) (_ (dotted_name (_) @ignore))])

(assignment left: (_) @write)
(for_statement left: (_) @write)
(delete_statement (_) @update)
(augmented_assignment left: (_) @update)
(augmented_assignment left: (identifier) @definition.variable)
(global_statement (_) @link.file)
(nonlocal_statement (_) @link.outer)

; A caller can name a parameter, unless it comes before `/` or has a star.
(parameters [(identifier) (default_parameter) (typed_default_parameter)] @shorthand (#set! shorthand keyword))
(parameters (typed_parameter (identifier) @shorthand) (#set! shorthand keyword))
(lambda_parameters [(identifier) (default_parameter)] @shorthand (#set! shorthand keyword))
(parameters (_) @shorthand (positional_separator))
(import_from_statement name: (dotted_name (_) @shorthand) (#set! shorthand import) (#set! longhand "$key as $name"))
(import_statement name: (dotted_name . (_) @shorthand) (#set! shorthand import))
(interpolation expression: (_) @opaque "=" (#set! reason "an f-string prints its name"))

; These are evaluated before their scope is entered.
(default_parameter value: (_) @outer)
(typed_default_parameter type: (_) @outer value: (_) @outer)
(typed_parameter type: (_) @outer)
(function_definition return_type: (_) @outer)
(class_definition superclasses: (_) @outer)
(_ body: (_) . (for_in_clause right: (_) @outer))
((generator_expression) @scope (#set! deferred))

(call function: (identifier) @dynamic (#any-of? @dynamic "locals" "eval" "exec"))
((call function: (identifier) @subject arguments: (_) @_none) @dynamic
  (#any-of? @subject "vars" "dir")
  (#eq? @_none "()"))
