((binary_expression left: (_) @_left operator: ["<" "<<"]) @invalid
  (#lua-match? @_left "%sas%s+[%w_:]+$")
  (#set! reason "after a cast, < would open type arguments"))

((field_expression field: (integer_literal) @refuse.toggle_int_readability)
  (#set! reason "it is a tuple's index"))
