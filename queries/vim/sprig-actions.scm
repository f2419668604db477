((scoped_identifier (identifier) @refuse.cycle_case) @_name
  (#match? @_name "^v:")
  (#set! reason "it is one of Vim's own variables"))
