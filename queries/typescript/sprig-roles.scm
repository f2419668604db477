; inherits: javascript

[(function_declaration return_type: (_) @result) (method_definition return_type: (_) @result)] @function
[(function_expression return_type: (_) @result) (arrow_function return_type: (_) @result)] @lambda
(variable_declarator type: (_) @type) @declarator
