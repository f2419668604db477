"""Reads each file as python, json, tomllib, yaml or vimlparser, and prints a digest of it, or "-"."""

import ast
import copy
import hashlib
import importlib
import os
import re
import sys

kind, *paths = sys.argv[1:]
if kind == "vimlparser":
    sys.dont_write_bytecode = True
    sys.path.append(os.path.join(os.environ.get("SPRIG_PLUGINS", ""), "vim-vimlparser", "py"))
library = None if kind == "python" else importlib.import_module(kind)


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


class Falling(ast.NodeTransformer):
    """Moves the return that follows an if which only returns into that one's else."""

    def generic_visit(self, node):
        for field in ("body", "orelse", "finalbody"):
            block = getattr(node, field, None)
            for at in reversed(range(len(block) - 1 if isinstance(block, list) else 0)):
                first, second = block[at : at + 2]
                if isinstance(first, ast.If) and not first.orelse and len(first.body) == 1:
                    if isinstance(first.body[0], ast.Return) and isinstance(second, ast.Return):
                        first.orelse = [block.pop(at + 1)]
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


def vim_string(node):
    """The same for both kinds of quotes. An escape such as \\n differs from its two characters."""
    text = node.value[1:-1]
    if node.value[0] == "'":
        return repr(text.replace("''", "'"))
    return repr(re.sub(r"\\(.)", lambda m: m[1] if m[1] in '"\\' else "\0" + m[1], text))


def read(text):
    if kind == "yaml":
        return repr(list(library.safe_load_all(text)))
    if kind == "vimlparser":
        tree = library.VimLParser(True).parse(library.StringReader(text.split("\n")))
        compiler = library.Compiler()
        compiler.compile_string = vim_string
        # An autocommand's own command is kept as text, blanks and last commas included.
        return repr([
            re.sub(r",? *(?=[])}])| ", "", line) if '(excmd "autocmd' in line else line
            for line in compiler.compile(tree)
        ])
    if library:
        return repr(library.loads(text))
    compile(text, "edited", "exec", dont_inherit=True)
    return ast.dump(Affirming().visit(Branching().visit(Falling().visit(ast.parse(text)))))


for path in paths:
    try:
        with open(path, encoding="utf-8") as file:
            print(hashlib.sha1(read(file.read()).encode("utf-8", "replace")).hexdigest())
    except Exception:
        print("-")
