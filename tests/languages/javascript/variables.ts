import { refactorings } from "../../actions/refactoring.ts";

refactorings("javascript", "extract_variable", [
  [
    "function f(a) {\n  return g(a, «a.size * 2»);\n}",
    "function f(a) {\n  const value = a.size * 2;\n  return g(a, value);\n}",
  ],
  ["const r = g(‸user.getName());", "const name = user.getName();\nconst r = g(name);"],
  ["if (a) ‸f(g(1));", "refused: its value is not used"],
  ["if (a) {} else if («f(1)») {}", "refused: it is not always evaluated"],
  ["while («next()») {}", "refused: it is evaluated on each pass of a loop"],
  ["a && f(«g()»);", "refused: it is not always evaluated"],
  ["a?.b.f(«g()»);", "refused: it is not always evaluated"],
  ["xs.map((x) => «x + 1»);", "refused: it is in a lambda, or in other code that runs later"],
  ["f(g(), «a.b»);", "refused: it would move past a call"],
  [
    "let n = 0;\nfunction bump() { n++; }\nf(n, «bump()»);",
    "refused: it may change `n`, which it would move past",
  ],
  [
    "function f(o) {\n  g(o.n, «o.next()»);\n}",
    "refused: it may change `o.n`, which it would move past",
  ],
  ["«a.b»();", "refused: it is what is called"],
  ["«a.b» = 1;", "refused: the selection is not one expression"],
  ["let a = 1, b = «a + 1»;", "refused: `a` is declared in the same statement"],
  ["x = a + «b + c»;", "refused: the selection is not one expression"],
  ["x = 2 * «(a + b)»;", "const value = a + b;\nx = 2 * value;"],
  ["const name = 1\nf(«user.name»)", "const name = 1\nconst userName = user.name\nf(userName)"],
  ["‸load();", "const value = load();"],
  [
    "let cur;\nconst advance = () => (cur = {});\ncur.v = «advance()»;",
    "refused: it may change `cur`, which it would move past",
  ],
  [
    "for (const x of xs) if (x) g(«h(x)»);",
    "for (const x of xs) if (x) {\n  const value = h(x);\n  g(value);\n}",
  ],
]);

refactorings("javascript", "inline_variable", [
  [
    "function f(a, b) {\n  const ‸sum = a + b;\n  return sum * sum;\n}",
    "function f(a, b) {\n  return (a + b) * (a + b);\n}",
  ],
  [
    "function f(a) {\n  const ‸x = g(a); // why\n  return { x };\n}",
    "function f(a) {\n  // why\n  return { x: g(a) };\n}",
  ],
  [
    "function f(a) {\n  const x = g(a);\n  return ‸x + x;\n}",
    "refused: a call would run more than once",
  ],
  [
    "function f(a) {\n  const ‸x = a + 1;\n  a = 2;\n  return x;\n}",
    "refused: `a` changes before the use",
  ],
  [
    "function f(a) {\n  const ‸x = a.b;\n  g();\n  return x;\n}",
    "refused: `g()` may change what it reads",
  ],
  [
    "function f(a) {\n  const ‸x = g();\n  if (a) h(x);\n}",
    "refused: it would not always be evaluated",
  ],
  ["function f(a) {\n  const ‸x = g();\n  h(k(), x);\n}", "refused: it would move past a call"],
  [
    "function f(a) {\n  const ‸x = [];\n  while (a) h(x);\n}",
    "refused: its value would be made each time that the use is reached",
  ],
  [
    "function f(a) {\n  const ‸m = a.b;\n  m();\n}",
    "refused: `m` is called, and its value would be called as a method",
  ],
  [
    "function f(a) {\n  const ‸x = a;\n  { let a = 1; g(x); }\n}",
    "refused: `a` means something else where it would go",
  ],
  [
    "function f(a) {\n  const ‸x = a + 1;\n  while (a < 9) { g(x); a++; }\n}",
    "refused: `a` changes before the use",
  ],
  [
    "function f(a) {\n  const ‸x = a.n;\n  return () => x;\n}",
    "refused: it is used in a lambda, which would read its value later",
  ],
  ["function f(a) {\n  const ‸x = a + 1;\n  a = x;\n}", "function f(a) {\n  a = a + 1;\n}"],
  ["const ‸n = 5;\nconsole.log(n.toFixed(), -n);", "console.log((5).toFixed(), -5);"],
  ["export const ‸n = 5;\nf(n);", "refused: `n` is no local variable"],
  [
    "function f(a, b) {\n  const ‸x = a + b\n  g()\n  x.y()\n}",
    "function f(a, b) {\n  g()\n  ;(a + b).y()\n}",
  ],
  [
    "function f(a, b) {\n  const ‸x = a || b\n  let y = 1\n  x.y()\n}",
    "function f(a, b) {\n  let y = 1\n  ;(a || b).y()\n}",
  ],
  [
    "function f(t, i) {\n  const ‸x = t[i];\n  return x && x.a;\n}",
    "refused: a lookup, which may run code, would be done more than once",
  ],
  [
    "class A {\n  get n() { return this.i++; }\n  f() {\n    const ‸x = this.n;\n    return x + x;\n  }\n}",
    "refused: a call would run more than once",
  ],
  [
    "function f(user) {\n  const ‸name = user.name;\n  return name + name;\n}",
    "function f(user) {\n  return user.name + user.name;\n}",
  ],
]);

refactorings("javascript", "rename_local", [
  [
    "function f(‸a) {\n  g({ a }, a.a, (a) => a);\n}",
    "function f(renamed) {\n  g({ a: renamed }, renamed.a, (a) => a);\n}",
  ],
  [
    "function f(o) {\n  const { ‸a } = o;\n  return a;\n}",
    "function f(o) {\n  const { a: renamed } = o;\n  return renamed;\n}",
  ],
  ['function f(‸a) {\n  eval("a");\n}', "refused: `eval` can reach it by its name"],
  ["function f() {\n  ‸g();\n}", "refused: `g` is no local variable"],
]);

refactorings("javascript", "extract_function", [
  [
    "// Adds.\nfunction f(a, b) {\n  «const sum = a + b;\n  // Tell.\n  log(sum);»\n  return sum;\n}",
    "function extracted(a, b) {\n  const sum = a + b;\n  // Tell.\n  log(sum);\n  return sum;\n}\n\n// Adds.\nfunction f(a, b) {\n  const sum = extracted(a, b);\n  return sum;\n}",
  ],
  [
    "class A {\n  async f(a) {\n    «await this.g(a);»\n  }\n}",
    "class A {\n  async f(a) {\n    await this.extracted(a);\n  }\n\n  async extracted(a) {\n    await this.g(a);\n  }\n}",
  ],
  ["function f(a) {\n  «if (a) return;»\n}", "refused: `return;` leaves the selection"],
  [
    "function f(xs) {\n  let n = 0;\n  for (const x of xs) {\n    «n += x;»\n  }\n  return n;\n}",
    "function extracted(n, x) {\n  n += x;\n  return n;\n}\n\nfunction f(xs) {\n  let n = 0;\n  for (const x of xs) {\n    n = extracted(n, x);\n  }\n  return n;\n}",
  ],
  [
    "function f(xs) {\n  for (const x of xs) {\n    «if (x) continue;»\n  }\n}",
    "refused: `continue;` leaves the selection",
  ],
  [
    "function f() {\n  let n = 0;\n  const get = () => n;\n  «n = 1;\n  log(get());»\n}",
    "refused: a lambda shares `n` with other code",
  ],
  [
    "function f() {\n  «log(arguments);»\n}",
    "refused: `arguments` would mean something else in another function",
  ],
  [
    "function f() {\n  «this.g();»\n}",
    "refused: `this` would mean something else in another function",
  ],
  [
    "function f(a) {\n  g(«a);\n  h»();\n}",
    "refused: the selection is not whole statements of one block",
  ],
  [
    "const a = 1;\n«const b = a + 1;\nconst c = 2;»\nlog(b, c);",
    "const a = 1;\nfunction extracted() {\n  const b = a + 1;\n  const c = 2;\n  return { b, c };\n}\n\nconst { b, c } = extracted();\nlog(b, c);",
  ],
  [
    "function f() {\n  let stop = false;\n  run(async () => {\n    «while (!stop) await step();»\n  });\n  stop = true;\n}",
    "refused: a lambda shares `stop` with other code",
  ],
  [
    "function f() {\n  let n = 0;\n  «n = 1;\n  show();»\n  function show() { log(n); }\n}",
    "refused: a lambda shares `n` with other code",
  ],
  [
    "function f() {\n  let a, b\n  g()\n  «a = 1\n  b = 2»\n  log(a, b)\n}",
    "function extracted() {\n  let a\n  let b\n  a = 1\n  b = 2\n  return { a, b }\n}\n\nfunction f() {\n  let a, b\n  g()\n  ;({ a, b } = extracted())\n  log(a, b)\n}",
  ],
]);
