([(assignment left: (constant) @invalid)
  (operator_assignment left: (constant) @invalid)
  (left_assignment_list (constant) @invalid)]
  (#has-ancestor? @invalid method singleton_method)
  (#set! reason "a method cannot assign to a constant"))

((global_variable) @refuse.cycle_case
  (#not-lua-match? @refuse.cycle_case "^%$[%a_]")
  (#set! reason "it is one of Ruby's own variables"))

(method_parameters (identifier) @declared)
(block_parameters (identifier) @declared)
(optional_parameter name: (_) @declared)
(keyword_parameter name: (_) @declared)

[(method_parameters) (block_parameters)] @scope
