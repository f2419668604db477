import { refactorings } from "../../actions/refactoring.ts";

refactorings("go", "extract_variable", [
  [
    "package p\nfunc f(a []int) {\n\tg(«len(a) + 1»)\n}",
    "package p\nfunc f(a []int) {\n\tvalue := len(a) + 1\n\tg(value)\n}",
  ],
  ["package p\nfunc f() {\n\tdefer «g()»\n}", "refused: a copy of its value would not do there"],
  [
    "package p\nfunc f() {\n\tif x := g(); «h(x)» {\n\t}\n}",
    "refused: `x` is declared in the same statement",
  ],
  ["package p\nfunc f(a T) {\n\t«a.b».c = 1\n}", "refused: a copy of its value would not do there"],
  ["package p\nfunc f() {\n\tg(«1»)\n}", "package p\nfunc f() {\n\tvalue := 1\n\tg(value)\n}"],
]);

refactorings("go", "inline_variable", [
  [
    "package p\nfunc f(a int) int {\n\t‸b := a + 1\n\treturn b * 2\n}",
    "package p\nfunc f(a int) int {\n\treturn (a + 1) * 2\n}",
  ],
  [
    "package p\nfunc f() {\n\tvar ‸b float64 = 1\n\tg(b / 2)\n}",
    "package p\nfunc f() {\n\tg(float64(1) / 2)\n}",
  ],
  ["package p\nfunc f() {\n\t‸b := 1\n\tg(&b)\n}", "refused: one use of `b` needs a variable"],
  ["package p\nfunc f(a T) {\n\t‸b := a.b\n\tb.c = 1\n}", "refused: `b` may be changed in place"],
  [
    "package p\nfunc f(a A) string {\n\t‸n := B(a)\n\treturn n.String()\n}",
    "refused: one use of `n` needs a variable",
  ],
  ["package p\nfunc f() {\n\t‸n := 1\n\tg(n / 2.0)\n}", "refused: one use of `n` needs a variable"],
]);

refactorings("go", "extract_function", [[
  "package p\n\nfunc f(a int) int {\n\t«b := a + 1»\n\treturn b\n}",
  "package p\n\nfunc f(a int) int {\n\tb := extracted(a)\n\treturn b\n}\n\nfunc extracted(a int) int {\n\tb := a + 1\n\treturn b\n}",
], [
  "package p\n\nfunc f(a T) {\n\t«a.n = 1»\n\tg(a)\n}",
  "refused: a copy of `a` would be changed",
], [
  "package p\n\nfunc f() {\n\t«defer g()»\n}",
  "refused: `defer g()` would mean something else in another function",
]]);
