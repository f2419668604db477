(assignment_expression right: (_) @first)
(let_declaration alternative: (_) @conditional)
(let_chain (_) (_) @conditional)
[(const_item) (static_item) (token_tree) (attribute_item) (array_type)] @unevaluated
(array_expression length: (_) @unevaluated)
((attribute_item) . (_) @pinned)

(reference_expression value: [(identifier) (field_expression) (index_expression) (unary_expression)] @place)
(field_expression value: [(identifier) (self) (field_expression) (index_expression) (parenthesized_expression (unary_expression))] @place)
(index_expression . (_) @place)
(scoped_identifier (_) @place)
(let_condition) @place
(closure_expression parameters: (_ (identifier))) @contextual
; It may borrow from a value that its statement drops, or be a guard that is to be dropped there.
((call_expression) @temporary
  (#match? @temporary "\\.(lock|read|write|borrow|borrow_mut)\\(\\)|(\\.(to_\\w+|clone|collect|join)|format!|::(from|new))\\(.*\\)\\.(as_\\w+|iter|chars|bytes|trim\\w*|split\\w*|lines)\\("))

([(identifier) (field_expression) (index_expression) (unary_expression "*")] @declared
  (#set! reason "it would be moved out of its place"))
(reference_expression (mutable_specifier) value: (_) @declared (#set! declaration "let mut $name = $value;"))
(call_expression function: (field_expression value: (call_expression) @declared field: (_) @_method)
  (#match? @_method "^(next\\w*|nth|any|all|find\\w*|position|push\\w*|pop|insert|remove|read\\w*|write\\w*|flush|\\w+_mut|by_ref|peek|finish|field|entry)$")
  (#set! declaration "let mut $name = $value;"))
[(struct_expression) (range_expression)] @fresh
(unary_expression "*") @memory
[(field_expression value: (identifier) @borrowed) (reference_expression value: (identifier) @borrowed)]
(reference_expression (mutable_specifier) value: (identifier) @variable)
(async_block) @deferred
(macro_invocation macro: (_) @_macro (token_tree) @tokens
  (#match? @_macro "^(e?print(ln)?|write(ln)?|format|panic|vec|assert_(eq|ne))$"))

[(let_declaration (mutable_specifier) pattern: (identifier) @mutable) (parameter (mutable_specifier) pattern: (identifier) @mutable)]
((macro_invocation macro: (_) @_macro) @immobile
  (#not-match? @_macro "^(e?print(ln)?|write(ln)?|format|panic|vec|(debug_)?assert(_eq|_ne)?|unreachable|todo)$"))
((token_tree) @immobile (#match? @immobile "[)][?]|<(return|break|continue|await)>"))
((macro_invocation macro: (_) @_macro) @diverges (#any-of? @_macro "panic" "unreachable" "todo"))
((function_item) @host (#not-has-parent? @host declaration_list) (#set! form function))
(mod_item body: (_ (function_item) @host) (#set! form function))
(impl_item !trait body: (_ (function_item) @host) (#set! form associated))
(impl_item !trait body: (_ (function_item parameters: (_ (self_parameter "&") @receiver)) @host) (#set! form method) (#set! self))
((function_item parameters: (_ (self_parameter) @_self)) @no_host (#not-lua-match? @_self "^&") (#set! self)
  (#set! reason "`self` would move into the new function"))
([(trait_item) (impl_item trait: (_))] @no_host (#set! reason "a trait has no room for another function"))
((unsafe_block) @no_host (#set! reason "it would leave an `unsafe` block"))
; A guard would be dropped at the end of the new function.
((let_declaration) @immobile (#match? @immobile "\\.(lock|read|write|borrow|borrow_mut|enter)\\(\\)|^let _\\w"))
