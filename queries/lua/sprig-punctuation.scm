(table_constructor "," @comma)

([
  (arguments "," @comma)
  (parameters "," @comma)
  (expression_list "," @comma)
]
  (#set! between))

(variable_list) @equals
