([(string) (raw_string)] @refuse.cycle_quotes
  (#has-parent? @refuse.cycle_quotes expansion translated_string)
  (#set! reason "the other quotes would mean something else here"))
