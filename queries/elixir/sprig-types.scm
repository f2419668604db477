((integer) @typed (#set! gives "integer()"))
((float) @typed (#set! gives ":float"))
([(string) (binary_operator operator: "<>")] @typed (#set! gives "String.t()"))
([(list) (charlist) (binary_operator operator: ["++" "--"])] @typed (#set! gives ":list"))
((tuple) @typed (#set! gives ":tuple"))
((map) @typed (#lua-match? @typed "^%%{") (#set! gives ":map"))
((binary_operator operator: "..") @typed (#set! gives ":iterable"))
((binary_operator operator: ["+" "-" "*" "/"]) @typed (#set! gives ":number"))
([
  (boolean) (unary_operator operator: ["!" "not"])
  (binary_operator operator: ["==" "!=" "===" "!==" "<" "<=" ">" ">=" "in" "not in"])
] @typed (#set! gives "boolean()"))
(block . (_) @value .) @typed
(call target: (identifier) @callee) @typed
(binary_operator operator: "|>" right: (call target: (dot)) @value) @typed
((call target: (dot) @_name) @typed
  (#any-of? @_name "Enum.map" "Enum.filter" "Enum.reject" "Enum.sort" "Enum.reverse" "Enum.to_list" "Map.keys" "Map.values" "String.split")
  (#set! gives ":list"))
((call target: (dot) @_name) @typed (#any-of? @_name "Map.new" "Map.delete" "Enum.group_by") (#set! gives ":map"))
((call target: (dot) @_name) @typed
  (#any-of? @_name "Enum.join" "String.trim" "String.downcase" "String.upcase" "String.replace")
  (#set! gives "String.t()"))

(binary_operator left: (identifier) @typed operator: "=" right: (_) @value)
