([(string_literal) (interpolated_string_literal)] @refuse.cycle_quotes
  (#match? @refuse.cycle_quotes "^q")
  (#set! reason "its q or qq decides what is interpolated"))
