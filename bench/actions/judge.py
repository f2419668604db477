"""Each edit must compile, and one that only rewords the code must keep its syntax tree."""

import ast
import copy
import json
import sys

MEANT_TO_CHANGE = {"toggle_boolean", "toggle_operator", "cycle_case"}


class Branching(ast.NodeTransformer):
    """Writes each statement whose value is a conditional expression as an if statement."""

    def generic_visit(self, node):
        field = "exc" if isinstance(node, ast.Raise) else "value"
        value = getattr(node, field, None)
        if isinstance(node, ast.stmt) and isinstance(value, ast.IfExp):
            branches = [copy.copy(node), copy.copy(node)]
            setattr(branches[0], field, value.body)
            setattr(branches[1], field, value.orelse)
            node = ast.If(value.test, branches[:1], branches[1:])
        return super().generic_visit(node)


class Affirming(ast.NodeTransformer):
    """Takes each negation off a condition, and swaps the branches for it."""

    OPPOSITES = {ast.NotEq: ast.Eq, ast.IsNot: ast.Is, ast.NotIn: ast.In}

    def generic_visit(self, node):
        while isinstance(node, (ast.If, ast.IfExp)):
            ops = getattr(node.test, "ops", [])
            if isinstance(getattr(node.test, "op", None), ast.Not):
                node.test = node.test.operand
            elif len(ops) == 1 and type(ops[0]) in self.OPPOSITES:
                node.test.ops = [self.OPPOSITES[type(ops[0])]()]
            else:
                break
            node.body, node.orelse = node.orelse, node.body
        return super().generic_visit(node)


NORMAL_FORMS = {"toggle_ternary": Branching, "invert_if": Affirming}


def shape(text, action):
    return ast.dump(NORMAL_FORMS.get(action, ast.NodeTransformer)().visit(ast.parse(text)))


def fault(action, before, after):
    try:
        compile(after, "edited", "exec", dont_inherit=True)
    except SyntaxError as error:
        return str(error)
    if action not in MEANT_TO_CHANGE and shape(before, action) != shape(after, action):
        return "the syntax tree changed"
    return ""


for line in sys.stdin:
    trial = json.loads(line)
    if trial["before"] is not None:
        original = trial["before"]
    print(fault(trial["action"], original, trial["after"]))
