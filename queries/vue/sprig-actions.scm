((directive_attribute (quoted_attribute_value (attribute_value) @_code) @refuse.cycle_quotes)
  (#match? @_code "[\"']")
  (#set! reason "its code has quotes of its own"))
