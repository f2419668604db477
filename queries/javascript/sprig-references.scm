[(identifier) (shorthand_property_identifier) (shorthand_property_identifier_pattern)] @reference
(import_specifier name: (_) @ignore alias: (_))
(export_specifier alias: (_) @ignore)
(export_statement (export_clause (_ name: (_) @ignore)) source: (_))
(namespace_export (_) @ignore)
; `<div>` is a tag, and `<Item>` is a variable.
((identifier) @ignore (#match? @ignore "^[a-z]") (#set! before "</?") (#set! after "[^.]")
  (#has-parent? @ignore jsx_opening_element jsx_closing_element jsx_self_closing_element))

(assignment_expression left: (_) @write)
(for_in_statement left: (_) @write)
(augmented_assignment_expression left: (_) @update)
(update_expression argument: (_) @update)
(unary_expression "delete" argument: (_) @change)

([(shorthand_property_identifier) (shorthand_property_identifier_pattern)] @shorthand
  (#set! shorthand field)
  (#set! longhand "$key: $name"))
(import_specifier name: (_) @shorthand !alias (#set! shorthand import) (#set! longhand "$key as $name"))
(export_specifier name: (_) @shorthand !alias (#set! shorthand import) (#set! longhand "$name as $key"))

(class_static_block) @scope.function
(method_definition name: (computed_property_name) @outer)
(call_expression function: (identifier) @dynamic (#eq? @dynamic "eval"))
(with_statement body: (_) @opaque (#set! reason "inside `with` it may be a property"))
((statement_block (function_declaration name: (_) @doubtful)) @_block
  (#has-parent? @_block if_statement else_clause try_statement catch_clause for_statement
    for_in_statement while_statement statement_block)
  (#set! doubt "outside strict mode, a function in a block is visible after it"))
