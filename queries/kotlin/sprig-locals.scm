[(block) (for_statement) (when_expression) (catch_block) (do_while_statement)] @scope
[(lambda_literal) (anonymous_function) (secondary_constructor) (getter) (setter)] @scope.function
(function_declaration name: (_) @definition.function) @scope.function
(object_literal) @scope.class

(class_declaration name: (_) @definition.class @name) @scope.class
(object_declaration name: (_) @definition.class @name) @scope.class
(class_declaration "interface" name: (_) @kind.interface)
(class_declaration name: (_) @kind.enum (enum_class_body))
(type_alias type: (_) @definition.type) @scope
(enum_entry (identifier) @definition.enum_member)
(type_parameter (identifier) @definition.type_parameter)

(function_value_parameters (parameter (identifier) @definition.parameter))
(class_parameter . (identifier) @definition.parameter)
(class_parameter ["val" "var"] . (identifier) @definition.property)
(lambda_parameters (_) @definition.parameter)
(setter "(" . (identifier) @definition.parameter)
(catch_block (identifier) @definition.variable)
(lambda_literal "{" @definition.parameter . (_) @_first
  (#not-kind-eq? @_first lambda_parameters)
  (#set! as it))

(property_declaration [(variable_declaration) (multi_variable_declaration)] @definition.variable) @declaration
(for_statement [(variable_declaration) (multi_variable_declaration)] @definition.variable ")" @declaration)
(when_subject (variable_declaration) @definition.variable) @declaration

((import (qualified_identifier (identifier) @definition.import .) .) @_import (#not-contains? @_import "*"))
(import (identifier) @definition.import)

; The bodies of types, which say whose a member is.
[(class_declaration name: (_) @owner) (object_declaration name: (_) @owner)] @members
