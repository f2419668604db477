((integer) @typed (#set! gives Integer))
((float) @typed (#set! gives Float))
([(string) (heredoc_beginning)] @typed (#set! gives String))
([(true) (false)] @typed (#set! gives ":boolean"))
([(array) (string_array) (symbol_array)] @typed (#set! gives Array))
((hash) @typed (#set! gives Hash))
((range) @typed (#set! gives ":iterable"))
((lambda) @typed (#set! gives Proc))
(parenthesized_statements . (_) @value .) @typed
(call receiver: (_) @value method: (_) @member) @typed
((call receiver: (constant) @type method: (_) @_new) @typed (#eq? @_new "new") (#not-any-of? @type "Class" "Struct"))

(assignment left: [(identifier) (constant)] @typed right: (_) @value (#set! reassignable))
(splat_parameter name: (_) @typed (#set! gives Array))
(hash_splat_parameter name: (_) @typed (#set! gives Hash))

[(method) (singleton_method) (lambda)] @function
