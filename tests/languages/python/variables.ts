import { refactorings } from "../../actions/refactoring.ts";

refactorings("python", "extract_variable", [
  [
    "def f(a):\n    self.total = g(«len(a)», a)",
    "def f(a):\n    length = len(a)\n    self.total = g(length, a)",
  ],
  ["def f(a):\n    return [«g(x)» for x in a]", "refused: it is evaluated on each pass of a loop"],
  ["class A:\n    x = f(«g()»)", "refused: no variable can be declared above it"],
  ["if a:\n    pass\nelif «f()»:\n    pass", "refused: it is not always evaluated"],
  ["x = «f()» if a else 0", "refused: it is not always evaluated"],
  ["assert «f()»", "refused: it is not always evaluated"],
  ["def f(a):\n    g(*a, «a.pop()»)", "refused: it may change `a`, which it would move past"],
]);

refactorings("python", "inline_variable", [
  ["def f(a, b):\n    ‸pair = a, b\n    g(pair)", "def f(a, b):\n    g((a, b))"],
  [
    "def f(a, b):\n    ‸t = a + b\n    t.append(1)\n    return t",
    "refused: its value would be made more than once",
  ],
  [
    "def f(a):\n    if a:\n        ‸x = 1\n    return x",
    "refused: `x` is also used where this declaration may not have run",
  ],
  ['def f(d):\n    ‸x = d["k"]\n    return f"{x}"', "refused: its value cannot stand in a string"],
  [
    "def f(a):\n    ‸n = len(a)\n    a.pop()\n    return n",
    "refused: `a.pop()` may change what it reads",
  ],
  [
    "def f(a):\n    ‸x = g(a)\n    y = 1\n    return x + y",
    "def f(a):\n    y = 1\n    return g(a) + y",
  ],
  [
    "def f(a):\n    if a:\n        ‸x = 1\n        return x",
    "def f(a):\n    if a:\n        return 1",
  ],
]);

refactorings("python", "rename_local", [
  ["def f(‸a):\n    return a", "refused: a caller may pass `a` as a keyword"],
  [
    'def f():\n    ‸a = 1\n    return f"{a}", g(a=a)',
    'def f():\n    renamed = 1\n    return f"{renamed}", g(a=renamed)',
  ],
  ["def _f(‸a):\n    return a\n_f(1)", "def _f(renamed):\n    return renamed\n_f(1)"],
  ["def _f(‸a):\n    return a\n_f(a=1)", "refused: a caller may pass `a` as a keyword"],
]);

refactorings("python", "extract_function", [
  [
    "class A:\n    def f(self, a):\n        «b = self.g(a)\n        c = b + 1»\n        return b, c",
    "class A:\n    def f(self, a):\n        b, c = self._extracted(a)\n        return b, c\n\n    def _extracted(self, a):\n        b = self.g(a)\n        c = b + 1\n        return b, c",
  ],
  [
    "def f(a):\n    x = 0\n    «if a:\n        x = 1»\n    return x",
    "def _extracted(a, x):\n    if a:\n        x = 1\n    return x\n\n\ndef f(a):\n    x = 0\n    x = _extracted(a, x)\n    return x",
  ],
  ["def f(a):\n    «if a:\n        x = 1»\n    return x", "refused: `x` may have no value yet"],
  [
    "def f(a):\n    «if a:\n        import os\n        os.sync()»",
    "def _extracted(a):\n    if a:\n        import os\n        os.sync()\n\n\ndef f(a):\n    _extracted(a)",
  ],
  [
    "def f(a):\n    «import os»\n    os.sync()",
    "refused: the new function could not share `os`",
  ],
  ["def f(a):\n    «yield a»", "refused: `yield a` would mean something else in another function"],
  [
    "def f(a):\n    n = 0\n    try:\n        «n = 1\n        g()»\n    except E:\n        return n",
    "refused: after an error, `n` would have another value",
  ],
  [
    "def f():\n    n = 0\n    def bump():\n        nonlocal n\n        «n += 1»\n    return bump",
    "def _extracted(n):\n    n += 1\n    return n\n\n\ndef f():\n    n = 0\n    def bump():\n        nonlocal n\n        n = _extracted(n)\n    return bump",
  ],
  [
    "def f(xs):\n    last = None\n    for x in xs:\n        g(last)\n        «last = x»",
    "def _extracted(x):\n    last = x\n    return last\n\n\ndef f(xs):\n    last = None\n    for x in xs:\n        g(last)\n        last = _extracted(x)",
  ],
  [
    "class A:\n    @staticmethod\n    def f(a):\n        ‸g(a)",
    "def _extracted(a):\n    g(a)\n\n\nclass A:\n    @staticmethod\n    def f(a):\n        _extracted(a)",
  ],
]);
