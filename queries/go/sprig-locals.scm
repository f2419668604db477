[
  (block)
  (if_statement)
  (for_statement)
  (expression_switch_statement)
  (type_switch_statement)
  (function_type)
] @scope
([(expression_case) (type_case) (communication_case) (default_case)] @scope (#set! open))
(func_literal) @scope.function

(function_declaration name: (_) @definition.function) @scope.function
((method_declaration name: (_) @definition.method) @scope.function (#set! in member))
((method_elem name: (_) @definition.method) @scope (#set! in member))
(field_declaration name: (_) @definition.field (#set! in member))

(parameter_declaration name: (_) @definition.parameter)
(variadic_parameter_declaration name: (_) @definition.parameter)
(type_parameter_declaration name: (_) @definition.type_parameter)

(var_spec name: (_) @definition.variable) @declaration
(const_spec (identifier) @definition.constant) @declaration
(short_var_declaration left: (_) @definition.variable) @declaration
(range_clause left: (_) @definition.variable ":=") @declaration
(receive_statement left: (_) @definition.variable ":=") @declaration
(type_switch_statement alias: (_) @definition.variable value: (_) @declaration)

(type_alias name: (_) @definition.type) @scope
(type_spec name: (_) @definition.type) @scope
(type_spec name: (_) @kind.struct type: (struct_type))
(type_spec name: (_) @kind.interface type: (interface_type))

(import_spec name: (_) @definition.import)
; By convention, a package has the last name of its path that is not a version.
(import_spec !name path: (_) @definition.import (#set! name "(\\w+)(?:[./]v\\d+)?.$"))

; The bodies of types, which say whose a member is.
[(struct_type) (interface_type)] @members
(type_spec name: (_) @owner type: [(struct_type) (interface_type)] @members)
(method_declaration receiver: (_ (_ type: [(pointer_type (_) @owner) (type_identifier) @owner (generic_type) @owner]))) @members
