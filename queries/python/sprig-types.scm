((integer) @typed (#set! gives int) (#not-match? @typed "[jJ]$"))
((float) @typed (#set! gives float) (#not-match? @typed "[jJ]$"))
([(string) (concatenated_string)] @typed (#set! gives str) (#not-match? @typed "^[rR]?[bBtT]"))
([(true) (false) (not_operator)] @typed (#set! gives bool))
((comparison_operator ["in" "is" "not in" "is not"]) @typed (#set! gives bool))
([(list) (list_comprehension)] @typed (#set! gives list))
([(dictionary) (dictionary_comprehension)] @typed (#set! gives dict))
([(set) (set_comprehension)] @typed (#set! gives set))
((tuple) @typed (#set! gives tuple))
((generator_expression) @typed (#set! gives ":iterable"))
((lambda) @typed (#set! gives ":callable"))
(parenthesized_expression . (_) @value .) @typed
(boolean_operator left: (_) @value right: (_) @value) @typed
((binary_operator left: (_) @value operator: ["-" "*" "//" "%"] right: (_) @value) @typed (#set! by arithmetic))
((binary_operator left: (_) @value operator: "+" right: (_) @value) @typed (#set! by plus))
((await (_) @value) @typed (#set! by await))
((subscript value: (_) @value subscript: (_) @_index) @typed (#not-contains? @_index ":") (#set! by index))
((subscript value: (_) @value subscript: (slice)) @typed (#set! by slice))
(attribute object: (_) @value attribute: (_) @member) @typed
(call function: (_) @callee) @typed

(assignment left: [(identifier) @typed (attribute attribute: (_) @typed)] right: (_) @value)
(function_definition
  parameters: (_ [(typed_parameter (identifier) @_name type: (_) @type) (typed_default_parameter name: (_) @_name type: (_) @type)])
  body: (_ (_ (assignment left: (attribute attribute: (_) @typed) right: (identifier) @_value)))
  (#eq? @_name @_value))
(assignment left: [(identifier) @typed (attribute attribute: (_) @typed)] type: (_) @type)
(named_expression name: (_) @typed value: (_) @value)
([(for_statement left: (_) @typed right: (_) @value) (for_in_clause left: (_) @typed right: (_) @value)] (#set! by loop))
([(for_statement left: (_ (identifier) @typed) right: (_) @value) (for_in_clause left: (_ (identifier) @typed) right: (_) @value)]
  (#set! by "loop part"))
[(typed_parameter (identifier) @typed type: (_) @type) (typed_default_parameter name: (_) @typed type: (_) @type)]
(list_splat_pattern (identifier) @typed (#has-ancestor? @typed parameters) (#set! gives tuple))
(dictionary_splat_pattern (identifier) @typed (#set! gives dict))
(function_definition name: (_) @typed (#set! gives ":callable"))
(function_definition name: (_) @typed return_type: (_) @result)
(function_definition "async" name: (_) @typed return_type: (_) @result (#set! gives ":promise $self"))
; A decorator can turn a function into anything.
(decorated_definition (decorator) @_decorator definition: (_ name: (_) @typed)
  (#not-any-of? @_decorator "@staticmethod" "@classmethod" "@abstractmethod" "@override")
  (#set! unknown))
(decorated_definition (decorator) @_decorator definition: (_ name: (_) @typed return_type: (_) @type)
  (#eq? @_decorator "@property"))

[(function_definition) (lambda)] @function
(function_definition return_type: (_) @result) @function
