; Nodes that only JSX or TypeScript has are named in predicates, so that all three can share this.

((call_expression arguments: (template_string) @refuse.cycle_quotes @refuse.toggle_template_string)
  (#set! reason "a tag reads its raw text"))

((expression_statement (template_string) @invalid)
  (#set! reason "a template cannot be a directive"))

((identifier) @refuse.cycle_case
  (#has-parent? @refuse.cycle_case jsx_opening_element jsx_closing_element)
  (#set! reason "the other tag would no longer match"))

((member_expression (_) @refuse.cycle_case) @_name
  (#has-parent? @_name jsx_opening_element jsx_closing_element)
  (#set! reason "the other tag would no longer match"))

((export_statement (export_clause (export_specifier name: (_) @refuse.cycle_case @required)) !source)
  (#set! reason "an export needs its declaration"))

((method_definition name: (property_identifier) @refuse.cycle_case)
  (#eq? @refuse.cycle_case "constructor")
  (#set! reason "it would no longer be the constructor"))

[(private_property_identifier) (statement_identifier)] @linked

(variable_declarator name: (identifier) @declared)
(function_declaration name: (_) @declared)
(generator_function_declaration name: (_) @declared)
(class_declaration name: (_) @declared)
(import_specifier (identifier) @declared .)
(pair_pattern value: (identifier) @declared)
(shorthand_property_identifier_pattern) @declared
(arrow_function parameter: (_) @declared)
(assignment_pattern left: (identifier) @declared)
((identifier) @declared
  (#has-parent? @declared formal_parameters required_parameter optional_parameter array_pattern
    rest_pattern import_clause namespace_import catch_clause))

[(arrow_function) (method_definition) (function_declaration) (catch_clause) (switch_body)] @scope
(function_expression) @scope
((statement_block) @scope
  (#not-has-parent? @scope arrow_function method_definition function_declaration function_expression
    catch_clause))

([
  (binary_expression (binary_expression operator: "??") operator: ["&&" "||"])
  (binary_expression operator: ["&&" "||"] (binary_expression operator: "??"))
  (binary_expression (binary_expression operator: ["&&" "||"]) operator: "??")
  (binary_expression operator: "??" (binary_expression operator: ["&&" "||"]))
] @invalid
  (#set! reason "`??` cannot be mixed with `&&` or `||`"))
