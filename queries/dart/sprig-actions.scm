; The grammar reads `'a' 'b'` as one literal.
((string_literal) @refuse.cycle_quotes
  (#not-match? @refuse.cycle_quotes "^r?('([^'\\\\]|\\\\.)*'|\"([^\"\\\\]|\\\\.)*\")$")
  (#set! reason "it is not one string in plain quotes"))
