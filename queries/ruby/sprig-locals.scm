[(block) (do_block) (lambda)] @scope
((singleton_class) @scope.class (#set! closed))
((method name: (_) @definition.function) @scope.function (#set! closed) (#set! visible always))
((singleton_method name: (_) @definition.function) @scope.function
  (#set! closed)
  (#set! visible always))

((class name: (_) @definition.class @name) @scope.class (#set! closed) (#set! visible later))
((module name: (_) @definition.module @name) @scope.class (#set! closed) (#set! visible later))
((class superclass: (_ (_) @uses)) @scope.class (#set! closed))

(method_parameters (_) @definition.parameter)
(lambda_parameters (_) @definition.parameter)
(block_parameters (_) @definition.parameter)

(assignment left: (_) @definition.variable) @declaration
(operator_assignment left: (_) @definition.variable) @declaration
(for pattern: (_) @definition.variable)
(exception_variable (_) @definition.variable)
(in_clause pattern: (_) @definition.variable)
(keyword_pattern key: (_) @definition.variable !value)

(assignment left: (constant) @definition.constant (#set! visible later)) @declaration
((global_variable) @definition.global (#set! in file) (#set! visible later))
([(instance_variable) (class_variable)] @definition.field (#set! in class) (#set! visible always))

(call
  method: (_) @_attribute
  arguments: (_ (simple_symbol) @definition.property)
  (#any-of? @_attribute "attr_reader" "attr_writer" "attr_accessor")
  (#set! name "[^:]+")
  (#set! visible always))
(alias name: (_) @definition.function (#set! name "[^:]+") (#set! visible always))

; The bodies of types, which say whose a member is.
[(class name: (_) @owner) (module name: (_) @owner)] @members
