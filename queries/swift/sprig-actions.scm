
; `Text("a \(b)")` looks up a translation, and `Text("a " + b)` does not.
((call_expression . (_) @_callee
  (call_suffix (value_arguments (value_argument
    value: [(line_string_literal) (additive_expression)] @refuse_inside.toggle_interpolation))))
  (#not-match? @_callee "^(print|debugPrint|fatalError|assert\\w*|precondition\\w*|XCT\\w+)$|[.](append|hasPrefix|hasSuffix)$")
  (#set! reason "what is called may take an interpolated literal for another type than `String`"))
((property_declaration (type_annotation) @_type
  value: [(line_string_literal) (additive_expression)] @refuse_inside.toggle_interpolation)
  (#not-match? @_type "^:\\s*String[?!]?$")
  (#set! reason "its type may read an interpolated literal in its own way"))
([
  (function_declaration (modifiers) @_sign) @refuse.toggle_arrow_body
  (function_declaration (opaque_type) @_sign) @refuse.toggle_arrow_body
  (property_declaration [(modifiers) (type_annotation)] @_sign (computed_property) @refuse_inside.toggle_arrow_body)
] (#match? @_sign "<some>|Builder>")
  (#set! reason "it may be a result builder, which a `return` turns off"))
