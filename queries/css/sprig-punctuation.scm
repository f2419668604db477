; `a:hover` is a selector, though it parses as a declaration.
((block (declaration ";" @semicolon) @_declaration)
  (#not-match? @_declaration "^\\S+:(hover|focus|active|visited|checked|disabled|enabled|before|after|not|is|has|first-|last-|nth-|only-)"))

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

; Values side by side parse too, but these properties take a list, with one value a line.
((declaration (property_name) @_name "," @comma)
  (#match? @_name "(transition|animation|shadow|src|background|image|family|mask|will-change|range|property)$")
  (#set! between)
  (#set! eager))

(declaration ":" @colon)
