(prefix_unary_expression ["++" "--"]) @toggle_operator
