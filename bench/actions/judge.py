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


def shape(text, action):
    tree = ast.parse(text)
    return ast.dump(Branching().visit(tree) if action == "toggle_ternary" else tree)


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
