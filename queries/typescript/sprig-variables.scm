; inherits: javascript

[(enum_body) (type_annotation) (type_arguments) (type_alias_declaration)] @unevaluated
(arguments (arrow_function parameter: (_)) @contextual)
(arguments (arrow_function parameters: (_ (required_parameter !type))) @contextual)
(arguments (function_expression parameters: (_ (required_parameter !type))) @contextual)
((array) @contextual (#eq? @contextual "[]"))
; No code runs in `declare module "a" { … }`, and a type or a namespace is known only in its block.
(ambient_declaration [(statement_block) @no_statements (_ body: (statement_block) @no_statements)])
(module body: (statement_block) @no_statements)
[(interface_declaration) (type_alias_declaration) (ambient_declaration) (internal_module) (module)] @immobile
