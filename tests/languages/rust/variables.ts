import { refactorings } from "../../actions/refactoring.ts";

refactorings("rust", "extract_variable", [
  [
    "fn f(a: i32) -> i32 {\n    g(«a + 1»)\n}",
    "fn f(a: i32) -> i32 {\n    let value = a + 1;\n    g(value)\n}",
  ],
  ["fn f(a: A) {\n    g(«a.name»);\n}", "refused: it would be moved out of its place"],
  ["fn f() {\n    g(&mut «h()»);\n}", "fn f() {\n    let mut value = h();\n    g(&mut value);\n}"],
  [
    "fn f() {\n    g(&«m.lock().unwrap()»);\n}",
    "refused: a temporary value in it would live for a different time",
  ],
]);

refactorings("rust", "inline_variable", [
  [
    'fn f(a: i32) {\n    let ‸b = a + 1;\n    println!("{} {}", b, b * 2);\n}',
    'fn f(a: i32) {\n    println!("{} {}", a + 1, (a + 1) * 2);\n}',
  ],
  [
    'fn f(a: i32) {\n    let ‸b = a + 1;\n    println!("{b}");\n}',
    "refused: only a name can stand for `b` in one place",
  ],
  ["fn f() {\n    let ‸b: u8 = 1;\n    g(b);\n}", "refused: the type of `b` would be lost"],
  [
    "impl A {\n    fn f(&mut self) {\n        let ‸n = self.next();\n        self.print(n);\n    }\n}",
    "refused: `self` may be borrowed twice",
  ],
  ["fn f(a: A) {\n    let ‸n = a.next();\n    g(n);\n}", "fn f(a: A) {\n    g(a.next());\n}"],
]);

refactorings("rust", "extract_function", [
  [
    "fn f(a: i32, mut v: Vec<i32>) -> usize {\n    «v.push(a);»\n    v.len()\n}",
    "fn f(a: i32, mut v: Vec<i32>) -> usize {\n    extracted(&mut v, a);\n    v.len()\n}\n\nfn extracted(v: &mut Vec<i32>, a: i32) {\n    v.push(a);\n}",
  ],
  [
    "fn f(a: i32) -> i32 {\n    «a + 1»\n}",
    "refused: its last statement may be the value of its block",
  ],
  ["fn f() -> R {\n    «g()?;»\n    h()\n}", "refused: `g()?` leaves the selection"],
  [
    "impl A {\n    fn f(&mut self, n: usize) {\n        «self.count += n;»\n        g();\n    }\n}",
    "impl A {\n    fn f(&mut self, n: usize) {\n        self.extracted(n);\n        g();\n    }\n\n    fn extracted(&mut self, n: usize) {\n        self.count += n;\n    }\n}",
  ],
]);

refactorings("rust", "rename_local", [[
  'fn f(‸a: i32) -> P {\n    println!("{a}");\n    P { a }\n}',
  'fn f(renamed: i32) -> P {\n    println!("{renamed}");\n    P { a: renamed }\n}',
]]);
