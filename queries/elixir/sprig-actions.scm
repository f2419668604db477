; A name that `cycle_case` starts with a capital is no longer a variable or a function.
((alias) @invalid
  (#set! reason "it would become the name of a module"))
((charlist) @refuse.toggle_interpolation (#set! reason "it is a list of characters"))
([
  (binary_operator left: (_) @refuse_inside.toggle_interpolation operator: ["=" "<-"])
  (binary_operator operator: "when") @refuse_inside.toggle_interpolation
  (stab_clause left: (_) @refuse_inside.toggle_interpolation)
] (#set! reason "it is in a pattern or a guard"))
((call target: (_) @_form (arguments . (_) @refuse_inside.toggle_interpolation))
  (#match? @_form "^(def\\w*|(Kernel[.])?match[?]|(assert|refute)_received?)$")
  (#set! reason "it is in a pattern or a guard"))
