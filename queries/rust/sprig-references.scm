[(identifier) (shorthand_field_identifier) (self)] @reference
(type_identifier) @reference.type
[(scoped_identifier (identifier) @ignore) (scoped_type_identifier (_) @ignore)]
[(macro_invocation macro: (identifier) @ignore) (lifetime (_) @ignore) (label (_) @ignore)]
(attribute (identifier) @ignore)

(assignment_expression left: (_) @write)
(compound_assignment_expr left: (_) @update)
(reference_expression (mutable_specifier) value: (_) @change)
(call_expression function: (field_expression value: (_) @change))
(call_expression function: (identifier) @change)

(shorthand_field_initializer (identifier) @shorthand (#set! shorthand field) (#set! longhand "$key: $name"))
((shorthand_field_identifier) @shorthand (#set! shorthand field) (#set! longhand "$key: $name"))
(field_pattern ["ref" (mutable_specifier)] name: (shorthand_field_identifier) @shorthand (#set! shorthand field))
((self) @doubtful (#set! doubt "`self` is a keyword"))

; A pattern's names are visible after all of it, and after the value that it takes apart.
(let_declaration pattern: (_) @definition.variable (#set! name "^[^A-Z].*")) @declaration
(let_condition pattern: (_) @definition.variable (#set! name "^[^A-Z].*")) @declaration
(for_expression pattern: (_) @definition.variable value: (_) @declaration)
(match_pattern . (_) @definition.variable @declaration (#set! name "^[^A-Z].*"))
(parameter pattern: (_) @definition.parameter)
(closure_parameters (_) @definition.parameter)
((async_block) @scope (#set! deferred))

; A macro's arguments are only tokens. Those of the standard macros are known to be expressions.
(token_tree (identifier) @ignore (#set! before "(?<![.])[.]|::|'"))
(token_tree (identifier) @ignore (#set! after "::|!(?!=)"))
(token_tree (identifier) @change (#set! before "&\\s*mut"))
(token_tree (identifier) @change (#set! after "[.]"))
(token_tree (identifier) @change (#set! before "write(ln)?!\\("))
(token_tree (identifier) @doubtful (#set! after "[-+*/]?=(?!=)|:(?!:)") (#set! doubt "a macro may take it as a name"))
(token_tree ["{" "|"] (#set! reason "a macro's argument may bind the name anew")) @opaque
(macro_invocation macro: (_) @_macro (token_tree) @opaque
  (#not-match? @_macro "^(e?print(ln)?|write(ln)?|format(_args)?|panic|todo|unreachable|unimplemented|vec|(debug_)?assert(_eq|_ne)?)$")
  (#set! reason "it is an argument of a macro"))
((macro_definition) @opaque (#set! reason "a macro's body has its name"))
(token_tree [(string_literal) (raw_string_literal)] @reference
  (#set! within "\\{\\{|(?<!\\\\u)\\{([\\p{L}_][\\p{L}\\p{N}_]*)(?=[}:])")
  (#set! shorthand format)
  (#set! longhand "$name"))
(token_tree [(string_literal) (raw_string_literal)] @reference
  (#set! within "(?<=\\{[^{}]*:[^{}]*)([\\p{L}_][\\p{L}\\p{N}_]*)\\$")
  (#set! shorthand format)
  (#set! longhand "$name"))
; Only a macro's format string takes names from the scope: `println!("{}", "{a}")` has none.
(token_tree [(string_literal) (raw_string_literal)] @opaque
  (#set! before "(?<!(print|println|format|format_args|panic|todo|unreachable|unimplemented)!\\(\\s*|(write|writeln|assert)!\\([^,]*,\\s*|assert_(eq|ne)!\\([^,]*,[^,]*,\\s*)(?<=\\S)")
  (#set! reason "a string in a macro may or may not be a format string"))
