("," @comma
  (#has-parent? @comma array hash))

(("," @comma)
  (#has-parent? @comma argument_list method_parameters right_assignment_list)
  (#set! between))

(assignment
  left: [(instance_variable) (class_variable) (global_variable) (element_reference) (left_assignment_list)] @equals)

((assignment left: (identifier) @equals)
  (#match? @equals "^[a-oq-z]$"))

(assignment left: (call receiver: (self)) @equals)

(assignment left: (constant) @equals)

; Any other name may be a method's, with its arguments to come.
((assignment left: (identifier) @equals)
  (#set! only "variable"))

; In a method, a new name is more often a variable's than that of a call without parentheses.
((assignment left: (identifier) @equals)
  (#set! inside "def")
  (#set! only "not_a_method"))

; An operand or an argument starts no statement.
((assignment left: (_) @skip) @_assignment
  (#has-parent? @_assignment
    binary unary range conditional pair argument_list if unless while until
    if_modifier unless_modifier while_modifier until_modifier))
