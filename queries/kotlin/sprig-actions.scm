((identifier) @refuse.cycle_case
  (#any-of? @refuse.cycle_case "true" "false" "null")
  (#set! reason "it is a value of the language"))
((assignment) @invalid
  (#has-parent? @invalid
    property_declaration function_body value_argument return_expression parenthesized_expression
    binary_expression assignment interpolation)
  (#set! reason "an assignment has no value"))
; Without the braces around it, a lambda would be read as a block.
([
  (if_expression (block . (_) @_first .))
  (when_entry (block . (_) @_first .))
  (for_statement (block . (_) @_first .))
  (while_statement (block . (_) @_first .))
] @refuse.toggle_braces @refuse.toggle_ternary
  (#lua-match? @_first "^{")
  (#set! reason "a lambda would be read as a block"))
