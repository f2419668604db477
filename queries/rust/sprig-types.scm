((integer_literal) @typed (#set! gives ":number"))
((integer_literal) @typed (#not-match? @typed "f(32|64)$") (#set! gives ":integer"))
((float_literal) @typed (#set! gives ":float"))
((char_literal) @typed (#match? @typed "^'") (#set! gives char))
([(string_literal) (raw_string_literal)] @typed (#not-match? @typed "^[bc]") (#set! gives "&str"))
((boolean_literal) @typed (#set! gives bool))
((array_expression) @typed (#set! gives ":array"))
((range_expression . (_) @value) @typed (#set! gives ":iterable $self"))
((closure_expression) @typed (#set! gives ":callable"))
((macro_invocation macro: (_) @_name) @typed (#eq? @_name "vec") (#set! gives ":array"))
((macro_invocation macro: (_) @_name) @typed (#eq? @_name "format") (#set! gives String))
[(struct_expression name: (type_identifier) @type) (type_cast_expression type: (_) @type)] @typed
(parenthesized_expression (_) @value) @typed
((reference_expression value: (_) @value) @typed (#set! by reference))
((reference_expression (mutable_specifier) value: (_) @value) @typed (#set! by mutable))
((unary_expression "*" (_) @value) @typed (#set! by dereference))
((binary_expression operator: ["==" "!=" "<" "<=" ">" ">=" "&&" "||"]) @typed (#set! gives bool))
((binary_expression left: (_) @value operator: ["+" "-" "*" "/" "%"] right: (_) @value) @typed (#set! by arithmetic))
((try_expression (_) @value) @typed (#set! by try))
((await_expression (_) @value) @typed (#set! by await))
((index_expression . (_) @value [(integer_literal) (identifier) (binary_expression) (reference_expression)] .) @typed (#set! by index))
((index_expression . (_) @value (range_expression)) @typed (#set! by slice))
(field_expression value: (_) @value field: (_) @member) @typed
(call_expression function: (_) @callee) @typed
((call_expression function: (scoped_identifier path: (identifier) @type name: (_) @member)) @typed (#set! by call))
((call_expression function: (scoped_identifier path: (identifier) @type name: (_) @_name)) @typed
  (#any-of? @type "Vec" "String" "HashMap" "HashSet" "BTreeMap" "BTreeSet" "VecDeque")
  (#any-of? @_name "new" "with_capacity" "from")
  (#set! nameless))

(let_declaration pattern: (identifier) @typed value: (_) @value)
(let_declaration pattern: (tuple_pattern (identifier) @typed) value: (_) @value (#set! by part))
(_ pattern: (tuple_struct_pattern type: (_) @_variant (identifier) @typed) value: (_) @value
  (#any-of? @_variant "Some" "Ok")
  (#not-has-parent? @value for_expression)
  (#set! by inside))
(for_expression pattern: (identifier) @typed value: (_) @value (#set! by loop))
(for_expression pattern: (tuple_pattern (identifier) @typed) value: (_) @value (#set! by "loop part"))
(_ pattern: (identifier) @typed type: (_) @type)
(_ name: (_) @typed type: (_) @type)
(function_item name: (_) @typed (#set! gives ":callable"))
(_ name: (_) @typed return_type: (_) @result)
(function_item (function_modifiers "async") name: (_) @typed return_type: (_) @result (#set! gives ":promise $self"))

[(closure_expression) (async_block)] @function
((function_item) @function (#set! result ":void"))
(_ return_type: (_) @result body: (_)) @function
