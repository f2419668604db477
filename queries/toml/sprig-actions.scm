; The keys of one table must differ, and so must the names of tables.
(pair . (bare_key) @declared)
(table . (bare_key) @declared @heading)
[(table) (table_array_element) (inline_table)] @scope
