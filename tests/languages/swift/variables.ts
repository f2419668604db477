import { refactorings } from "../../actions/refactoring.ts";

refactorings("swift", "extract_function", [
  [
    "func f(a: Int) {\n  «g(a)»\n  h()\n}",
    "func f(a: Int) {\n  extracted(a: a)\n  h()\n}\n\nprivate func extracted(a: Int) {\n  g(a)\n}",
  ],
  [
    "struct A {\n  mutating func f(a: Int) {\n    var rows: [Int] = []\n    «rows.append(a)\n    x = 1»\n    g(rows)\n  }\n}",
    "struct A {\n  mutating func f(a: Int) {\n    var rows: [Int] = []\n    extracted(rows: &rows, a: a)\n    g(rows)\n  }\n\n  private mutating func extracted(rows: inout [Int], a: Int) {\n    rows.append(a)\n    x = 1\n  }\n}",
  ],
  [
    "class A {\n  static func f(a: String) async throws {\n    «let b: Int = try await g(a)»\n    h(b)\n  }\n}",
    "class A {\n  static func f(a: String) async throws {\n    let b = try await extracted(a: a)\n    h(b)\n  }\n\n  private static func extracted(a: String) async throws -> Int {\n    let b: Int = try await g(a)\n    return b\n  }\n}",
  ],
  [
    "func f(a: inout Int) {\n  «a += 1»\n}",
    "func f(a: inout Int) {\n  extracted(a: &a)\n}\n\nprivate func extracted(a: inout Int) {\n  a += 1\n}",
  ],
  [
    "func f() {\n  var a: [Int] = []\n  «a[0] = 1»\n  g(a)\n}",
    "func f() {\n  var a: [Int] = []\n  extracted(a: &a)\n  g(a)\n}\n\nprivate func extracted(a: inout [Int]) {\n  a[0] = 1\n}",
  ],
  [
    "func f() {\n  let a: Int\n  «a = 1»\n  g(a)\n}",
    "func f() {\n  let a: Int\n  a = extracted()\n  g(a)\n}\n\nprivate func extracted() -> Int {\n  var a: Int\n  a = 1\n  return a\n}",
  ],
  ["func f() -> Int {\n  «g()»\n}", "refused: its last statement may be the value of its block"],
  [
    "func f() {\n  «defer { g() }»\n  h()\n}",
    "refused: `defer { g() }` would mean something else in another function",
  ],
  [
    "func f() {\n  «g(#function)»\n  h()\n}",
    "refused: `#function` would mean something else in another function",
  ],
  [
    "func f() {\n  g {\n    «h($0)»\n  }\n}",
    "refused: a closure may have implicit parameters, or build a result",
  ],
  ["func f<T>(a: T) {\n  «g(a)»\n}", "refused: the type of `a` is known only in this function"],
  [
    "func f(a: Int?) {\n  if let b = a {\n    «g(b)»\n  }\n}",
    "func f(a: Int?) {\n  if let b = a {\n    extracted(b: b)\n  }\n}\n\nprivate func extracted(b: TYPE) {\n  g(b)\n}",
  ],
  [
    "func f(a: Int?) {\n  guard let a = a else { return }\n  «g(a)»\n}",
    "func f(a: Int?) {\n  guard let a = a else { return }\n  extracted(a: a)\n}\n\nprivate func extracted(a: TYPE) {\n  g(a)\n}",
  ],
  [
    "func f() {\n  «let a = try? g()\n  h(a)»\n}",
    "func f() {\n  extracted()\n}\n\nprivate func extracted() {\n  let a = try? g()\n  h(a)\n}",
  ],
  ["class A {\n  init() {\n    «x = 1»\n  }\n}", "refused: it is in no function"],
  [
    "func f(a: Int?) {\n  if var b = a {\n    «b += 1»\n    g(b)\n  }\n}",
    "func f(a: Int?) {\n  if var b = a {\n    extracted(b: &b)\n    g(b)\n  }\n}\n\nprivate func extracted(b: inout TYPE) {\n  b += 1\n}",
  ],
]);
