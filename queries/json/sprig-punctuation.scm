([
  (object "," @comma)
  (array "," @comma)
]
  (#set! between))
