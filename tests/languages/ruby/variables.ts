import { refactorings } from "../../actions/refactoring.ts";

refactorings("ruby", "extract_variable", [
  ["def f(a)\n  g(«a.size + 1»)\nend", "def f(a)\n  value = a.size + 1\n  g(value)\nend"],
  ["xs.each { |x| puts(«x.name») }", "xs.each { |x| name = x.name; puts(name) }"],
  ["def f(a)\n  g(other, «a.b»)\nend", "refused: it would move past a call"],
]);

refactorings("ruby", "inline_variable", [
  ["def f(a)\n  ‸b = g a\n  h(b, 1)\nend", "def f(a)\n  h((g a), 1)\nend"],
  ['def f\n  ‸s = "a"\n  s << "b"\n  s\nend', "refused: its value would be made more than once"],
  ["def f\n  ‸n = count\n  n + n\nend", "refused: a call would run more than once"],
]);

refactorings("ruby", "rename_local", [[
  "def f(‸a)\n  g(a:)\nend",
  "def f(renamed)\n  g(a: renamed)\nend",
]]);

refactorings("ruby", "extract_function", [[
  "class A\n  def f(a)\n    «b = a + 1»\n    g(b)\n  end\nend",
  "class A\n  def f(a)\n    b = extracted(a)\n    g(b)\n  end\n\n  def extracted(a)\n    b = a + 1\n    b\n  end\nend",
], [
  "def f(a)\n  «a.each { |x| return x }»\nend",
  "refused: `return x` would mean something else in another function",
]]);
