import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("swift", "let x = ‸true", "let x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("swift", "let x = a ‸== b", "let x = a != b");
  toggles("swift", "let x = a ‸&& b", "let x = a || b");
  toggles("swift", "let x = a ‸<= b", "let x = a >= b");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("swift", "let x = ‸1000000", "let x = 1_000_000");
}

{
  const { gives } = casesOf("cycle_case");
  gives("swift", "let ‸userId = 1", "let user_id = 1");
}

refactorings("swift", "toggle_ternary", [
  [
    "func f() -> Int {\n  ‸if a {\n    return 1\n  } else {\n    return b ?? 2\n  }\n}",
    "func f() -> Int {\n  return a ? 1 : b ?? 2\n}",
  ],
  [
    "func f() -> Int {\n  return a ‸? 1 : 2\n}",
    "func f() -> Int {\n  if a {\n    return 1\n  } else {\n    return 2\n  }\n}",
  ],
  [
    "func f() -> Int {\n  ‸if a { return 1 }\n  return 2\n}",
    "func f() -> Int {\n  return a ? 1 : 2\n}",
  ],
  [
    "func f() {\n  x = a ‸? b : c\n}",
    "func f() {\n  if a {\n    x = b\n  } else {\n    x = c\n  }\n}",
  ],
  ["func f() {\n  ‸if a { x = b } else { x = c }\n}", "func f() {\n  x = a ? b : c\n}"],
  [
    "func f() {\n  let x: Int = a ‸? 1 : 2\n}",
    "func f() {\n  let x: Int\n  if a {\n    x = 1\n  } else {\n    x = 2\n  }\n}",
  ],
  ["func f() {\n  let x = a ‸? 1 : 2\n}", "refused: this declaration needs its value at once"],
  ["func f() {\n  x = a ‸? 1 : 2.0\n}", "refused: its two values are numbers of different types"],
  [
    "func f() -> Int {\n  ‸if let b = a { return b } else { return 2 }\n}",
    "refused: its header is more than a condition",
  ],
  [
    "func f() -> Int {\n  ‸if a, b { return 1 } else { return 2 }\n}",
    "refused: its header is more than a condition",
  ],
  [
    "func f() throws {\n  x = try a() ‸? b() : c()\n}",
    "refused: it is not the whole value of a statement",
  ],
  [
    "func f() {\n  x = try? a() ‸? b() : c()\n}",
    "refused: it is not the whole value of a statement",
  ],
  [
    "func f() {\n  ‸if a { x = try? b() } else { x = try? c() }\n}",
    "func f() {\n  x = a ? try? b() : try? c()\n}",
  ],
  [
    "func f() {\n  x = a.contains { $0 } ‸? b : c\n}",
    "func f() {\n  if (a.contains { $0 }) {\n    x = b\n  } else {\n    x = c\n  }\n}",
  ],
  [
    "func f() {\n  a?.b = a!.c ‸? 1 : 2\n}",
    "refused: the condition is evaluated only if the target is there",
  ],
  [
    "func f() -> Any {\n  return a ‸? 1 : real\n}",
    "refused: a ternary converts its two values to one type, and an if does not",
  ],
  [
    "func f() -> Int {\n  ‸if a is B { return 1 } else { return 2 }\n}",
    "func f() -> Int {\n  return a is B ? 1 : 2\n}",
  ],
  [
    "func f() throws -> Int {\n  return try a() ‸? b() : c()\n}",
    "refused: it is not the whole value of a statement",
  ],
  [
    "func f() {\n  var x: Any = 0\n  x = a ‸? 1 : real\n}",
    "refused: a ternary converts its two values to one type, and an if does not",
  ],
]);

refactorings("swift", "toggle_interpolation", [
  ['func f(b: String) { print("a " ‸+ b + "c") }', 'func f(b: String) { print("a \\(b)c") }'],
  [
    'func f(b: String!) { print("a " ‸+ b) }',
    "refused: `b` may be optional, or no string, and would then read otherwise",
  ],
  [
    'func f() { print("a " ‸+ user.name) }',
    "refused: `user.name` may be optional, or no string, and would then read otherwise",
  ],
  [
    'func f(b: String, n: Int?) { print(‸"a \\(b) \\(n)\\n") }',
    'func f(b: String, n: Int?) { print("a " + b + " " + String(describing: n) + "\\n") }',
  ],
  [
    'func f(n: Int) { print("a " ‸+ String(describing: n)) }',
    'func f(n: Int) { print("a \\(n)") }',
  ],
  ['let s = ‸"a \\(b, radix: 2)"', "refused: `b` has a format"],
  ['let s = ‸"a \\(raw: b)"', "refused: `raw: b` has a format"],
  [
    'func f(b: String) { Text(‸"a \\(b)") }',
    "refused: what is called may take an interpolated literal for another type than `String`",
  ],
  [
    'func f(b: String) { Text("a " ‸+ b + "c") }',
    "refused: what is called may take an interpolated literal for another type than `String`",
  ],
  [
    'func f(b: String) { let q: SQL = ‸"a \\(b)" }',
    "refused: its type may read an interpolated literal in its own way",
  ],
  [
    'func f() { let b: String! = g(); print("a " ‸+ b) }',
    "refused: `b` may be optional, or no string, and would then read otherwise",
  ],
  [
    'func g() -> String! { nil }\nfunc f() { print("a " ‸+ g()) }',
    "refused: `g()` may be optional, or no string, and would then read otherwise",
  ],
]);

refactorings("swift", "toggle_switch", [
  [
    "func f(a: Int) {\n  ‸if a == 1 { g() } else if a == 2 { h() }\n}",
    "func f(a: Int) {\n  switch a {\n  case 1:\n    g()\n  case 2:\n    h()\n  default:\n    break\n  }\n}",
  ],
]);

refactorings("swift", "toggle_arrow_body", [
  ["func ‸f() -> Int {\n  return a + 1\n}", "func f() -> Int {\n  a + 1\n}"],
  ["func ‸f() -> Int {\n  a + 1\n}", "func f() -> Int {\n  return a + 1\n}"],
  ["func ‸f() {\n  g()\n}", "nothing"],
  ["func ‸f() -> Int {\n  fatalError()\n}", "refused: it never returns"],
  ["struct A { var x: Int { ‸1 } }", "struct A { var x: Int { return 1 } }"],
  [
    'struct A { var body: some View { ‸Text("a") } }',
    "refused: it may be a result builder, which a `return` turns off",
  ],
  [
    '@ViewBuilder func ‸f() -> V { Text("a") }',
    "refused: it may be a result builder, which a `return` turns off",
  ],
  ["let b = a.map { ‸$0 + 1 }", "let b = a.map { return $0 + 1 }"],
  ["let b = a.map { x in ‸return x }", "let b = a.map { x in x }"],
  ['let b = VStack { ‸Text("a") }', "refused: only its type tells whether it returns a value"],
]);
