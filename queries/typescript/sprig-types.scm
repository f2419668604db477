; inherits: javascript

; An array of literals of one kind.
((array) @typed (#match? @typed "^[[]\\s*-?\\d[-0-9._, \t\r\n]*[]]$") (#set! gives "number[]"))
((array) @typed (#match? @typed "^[[]\\s*((\"[^\"\\\\]*\"|'[^'\\\\]*')\\s*,?\\s*)+[]]$") (#set! gives "string[]"))
((array) @typed (#match? @typed "^[[]\\s*((true|false)\\s*,?\\s*)+[]]$") (#set! gives "boolean[]"))
((new_expression constructor: (identifier) @type type_arguments: (_) @type) @typed)
(as_expression (_) . (_) @type .) @typed
((as_expression . (_) @value "const") @typed)
((as_expression . (array) "const") @typed (#set! gives ":array"))
[(non_null_expression (_) @value) (satisfies_expression . (_) @value)] @typed
[(arrow_function return_type: (type_annotation (_) @result)) (function_expression return_type: (type_annotation (_) @result))] @typed

(variable_declarator name: (_) @typed value: (_) @value)
(variable_declarator name: (object_pattern (shorthand_property_identifier_pattern) @typed @member) !type value: (_) @value)
(public_field_definition name: (_) @typed value: (_) @value)
(required_parameter pattern: (_) @typed value: (_) @value)
(_ name: (_) @typed type: (type_annotation (_) @type))
(_ pattern: [(identifier) @typed (rest_pattern (identifier) @typed)] type: (type_annotation (_) @type))
(_ pattern: (object_pattern (shorthand_property_identifier_pattern) @typed @member) type: (type_annotation (_) @type))
(_ name: (_) @typed return_type: (type_annotation (_) @result))
(method_definition "get" name: (_) @typed (#set! unknown))
(method_definition "get" name: (_) @typed return_type: (type_annotation (_) @type))
(type_alias_declaration name: (_) @typed value: (_) @type)
; The field's declaration gives its type.
(assignment_expression left: (member_expression property: (_) @typed) (#set! unknown))

(_ return_type: (type_annotation (_) @result) body: (_)) @function
