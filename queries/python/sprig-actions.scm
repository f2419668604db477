((nonlocal_statement (identifier) @refuse.cycle_case)
  (#set! reason "nonlocal needs a name that an outer function binds"))

((future_import_statement (dotted_name (identifier) @refuse.cycle_case))
  (#set! reason "it names a feature of the language"))

(parameters (identifier) @declared)
(lambda_parameters (identifier) @declared)
(typed_parameter (identifier) @declared)
(default_parameter name: (_) @declared)
(typed_default_parameter name: (_) @declared)
(keyword_argument name: (_) @declared)

[(parameters) (lambda_parameters) (argument_list)] @scope
