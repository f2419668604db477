import { refactorings } from "../../actions/refactoring.ts";

refactorings("lua", "extract_variable", [
  [
    "local function f(a)\n  g(«h(a)», 1)\nend",
    "local function f(a)\n  local value = h(a)\n  g(value, 1)\nend",
  ],
  ["g(«h()»)", "refused: it may have several values"],
  ["g(«tostring(a)»)", "local value = tostring(a)\ng(value)"],
]);

refactorings("lua", "inline_variable", [[
  "local function f()\n  local ‸a = h()\n  g(a)\nend",
  "local function f()\n  g((h()))\nend",
], [
  "local ‸a = 1 + 2\nlocal function f()\n  return a * 2\nend",
  "local function f()\n  return (1 + 2) * 2\nend",
]]);

refactorings("lua", "extract_function", [[
  "function M:f(a)\n  «local b = self.n + a»\n  return b\nend",
  "local function extracted(self, a)\n  local b = self.n + a\n  return b\nend\n\nfunction M:f(a)\n  local b = extracted(self, a)\n  return b\nend",
], [
  "local function f(...)\n  «g(...)»\nend",
  "refused: `...` would mean something else in another function",
], [
  "local function f(n)\n  «f(n - 1)»\nend",
  "local function extracted(f, n)\n  f(n - 1)\nend\n\nlocal function f(n)\n  extracted(f, n)\nend",
]]);
