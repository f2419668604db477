(declaration ";" @semicolon)

[
  (import_statement)
  (charset_statement)
  (namespace_statement)
  (postcss_statement)
] @semicolon

([
  (selectors "," @comma)
  (arguments "," @comma)
  (declaration "," @comma)
]
  (#set! between))
