; `yes` and `on` are booleans to YAML 1.1, and strings to the grammar.
(_ value: (flow_node (plain_scalar (string_scalar) @toggle_boolean)))
(block_sequence_item (flow_node (plain_scalar (string_scalar) @toggle_boolean)))
(flow_sequence (flow_node (plain_scalar (string_scalar) @toggle_boolean)))

(_ key: (flow_node (plain_scalar (string_scalar) @cycle_case)))
