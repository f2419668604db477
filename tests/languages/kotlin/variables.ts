import { refactorings } from "../../actions/refactoring.ts";

refactorings("kotlin", "extract_function", [
  [
    "fun f(a: Int) {\n  «g(a)»\n  h()\n}",
    "fun f(a: Int) {\n  extracted(a)\n  h()\n}\n\nprivate fun extracted(a: Int) {\n  g(a)\n}",
  ],
  [
    "class A {\n  suspend fun f(a: Int): Int {\n    var n = 0\n    «for (i in 0..a) {\n      n += i\n    }»\n    return n\n  }\n}",
    "class A {\n  suspend fun f(a: Int): Int {\n    var n = 0\n    n = extracted(a, n)\n    return n\n  }\n\n  private suspend fun extracted(a: Int, n: Int): Int {\n    var n = n\n    for (i in 0..a) {\n      n += i\n    }\n    return n\n  }\n}",
  ],
  [
    "fun f(a: Int) {\n  «val b: Long = g(a)\n  h(b)»\n  h(b)\n}",
    "fun f(a: Int) {\n  val b = extracted(a)\n  h(b)\n}\n\nprivate fun extracted(a: Int): Long {\n  val b: Long = g(a)\n  h(b)\n  return b\n}",
  ],
  [
    'fun f(a: String) {\n  if (b) {\n    «println("$a!")»\n  }\n}',
    'fun f(a: String) {\n  if (b) {\n    extracted(a)\n  }\n}\n\nprivate fun extracted(a: String) {\n  println("$a!")\n}',
  ],
  [
    "fun f(a: Int) = if (b) {\n  «g(a)»\n} else 1",
    "refused: its last statement may be the value of its block",
  ],
  [
    "fun f(a: String?) {\n  if (a == null) return\n  «g(a.length)»\n}",
    "refused: the compiler would no longer know the narrower type of `a`",
  ],
  [
    "fun f(a: String?) {\n  if (null == a) return\n  «g(a.length)»\n}",
    "refused: the compiler would no longer know the narrower type of `a`",
  ],
  [
    "fun f(a: Any) {\n  «require(a is String)»\n  g(a.length)\n}",
    "refused: the compiler would no longer know the narrower type of `a`",
  ],
  [
    "fun f(a: String?) {\n  «g(a?.length)»\n}",
    "fun f(a: String?) {\n  extracted(a)\n}\n\nprivate fun extracted(a: String?) {\n  g(a?.length)\n}",
  ],
  [
    "fun f(a: B) {\n  a.apply {\n    «g()»\n    h()\n  }\n}",
    "refused: a lambda may have a receiver, or suspend",
  ],
  ["fun B.f() {\n  «g()»\n}", "refused: a new function could not share its receiver"],
  ["fun <T> f(a: T) {\n  «g(a)»\n}", "refused: the type of `a` is known only in this function"],
  [
    "fun f(vararg a: Int) {\n  «g(a)»\n}",
    "fun f(vararg a: Int) {\n  extracted(a)\n}\n\nprivate fun extracted(a: TYPE) {\n  g(a)\n}",
  ],
  [
    "fun f(a: List<Int>) {\n  «a.forEach { if (it > 1) return }»\n  g()\n}",
    "refused: `return` would mean something else in another function",
  ],
  [
    "fun f(a: List<Int>) {\n  «a.forEach { g(it) }»\n  g()\n}",
    "fun f(a: List<Int>) {\n  extracted(a)\n  g()\n}\n\nprivate fun extracted(a: List<Int>) {\n  a.forEach { g(it) }\n}",
  ],
  ["class A {\n  init {\n    «x = 1»\n  }\n}", "refused: it is in no function"],
  [
    "fun f(a: (Int) -> Int) {\n  «a(1)»\n}",
    "fun f(a: (Int) -> Int) {\n  extracted(a)\n}\n\nprivate fun extracted(a: (Int) -> Int) {\n  a(1)\n}",
  ],
  [
    "fun f() {\n  «val a = 1\n  val b = 2»\n  g(a, b)\n}",
    "refused: it would have to give back `a` and `b`",
  ],
  [
    "fun f() {\n  val a: Int\n  «a = 1»\n  g(a)\n}",
    "fun f() {\n  val a: Int\n  a = extracted()\n  g(a)\n}\n\nprivate fun extracted(): Int {\n  var a: Int\n  a = 1\n  return a\n}",
  ],
  [
    "fun f() {\n  var n = 0\n  try {\n    «n = 1\n    g()»\n  } catch (e: E) {\n    h(n)\n  }\n}",
    "refused: after an error, `n` would have another value",
  ],
]);
