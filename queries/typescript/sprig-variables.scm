; inherits: javascript

[(enum_body) (type_annotation) (type_arguments) (type_alias_declaration)] @unevaluated
(arguments (arrow_function parameter: (_)) @contextual)
(arguments (arrow_function parameters: (_ (required_parameter !type))) @contextual)
(arguments (function_expression parameters: (_ (required_parameter !type))) @contextual)
((array) @contextual (#eq? @contextual "[]"))
