((identifier) @refuse.cycle_case
  (#any-of? @refuse.cycle_case "true" "false" "null")
  (#set! reason "it is a value of the language"))
