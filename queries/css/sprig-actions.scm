((charset_statement (string_value) @refuse.cycle_quotes)
  (#set! reason "@charset takes only double quotes"))
