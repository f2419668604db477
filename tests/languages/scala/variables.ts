import { refactorings } from "../../actions/refactoring.ts";

refactorings("scala", "extract_function", [
  [
    "object A {\n  def f(a: Int): Int = {\n    var n = 0\n    «n += a»\n    n\n  }\n}",
    "object A {\n  def f(a: Int): Int = {\n    var n = 0\n    n = extracted(n, a)\n    n\n  }\n\n  private def extracted(n0: Int, a: Int): Int = {\n    var n = n0\n    n += a\n    n\n  }\n}",
  ],
  [
    'def f(a: Int): Unit = {\n  «val b: Int = g(a)\n  val c = "d"»\n  h(b, c)\n}',
    'def f(a: Int): Unit = {\n  val (b, c) = extracted(a)\n  h(b, c)\n}\n\nprivate def extracted(a: Int): (Int, String) = {\n  val b: Int = g(a)\n  val c = "d"\n  (b, c)\n}',
  ],
  [
    'def f(a: Int): Unit = {\n  h()\n  «println(s"$a")»\n}',
    'def f(a: Int): Unit = {\n  h()\n  extracted(a)\n}\n\nprivate def extracted(a: Int): Unit = {\n  println(s"$a")\n}',
  ],
  [
    "def f(a: Int): Int = {\n  h()\n  «g(a)»\n}",
    "refused: its last statement may be the value of its block",
  ],
  [
    "def f(a: Int)(implicit b: B): Unit = {\n  «g(a)»\n}",
    "refused: a new function may not find the same implicit values",
  ],
  [
    "def f[T](a: T): Unit = {\n  «g(a)»\n}",
    "refused: the type of `a` is known only in this function",
  ],
  ["def f(a: => Int): Unit = {\n  «g(a)»\n}", "refused: it is evaluated at each use"],
  [
    "def f(a: Int*): Unit = {\n  «g(a)»\n}",
    "def f(a: Int*): Unit = {\n  extracted(a)\n}\n\nprivate def extracted(a: TYPE): Unit = {\n  g(a)\n}",
  ],
  [
    "object A:\n  def f(a: Int): Unit =\n    «g(a)»\n    h()\n\n  def i = 1",
    "object A:\n  def f(a: Int): Unit =\n    extracted(a)\n    h()\n\n  private def extracted(a: Int): Unit = {\n    g(a)\n  }\n\n  def i = 1",
  ],
  [
    "object A:\n  def f(a: Int): Unit =\n    «g(a)»\n    h()\n  end f",
    "refused: an `end` marker would lose its definition",
  ],
  [
    "def f(a: List[Int]): Unit = {\n  «a.foreach(b => if (b > 1) return)»\n  g()\n}",
    "refused: `return` would mean something else in another function",
  ],
  [
    "def f(): Unit = {\n  var n = 0\n  «later(n)»\n  n = 1\n}",
    "refused: a lambda shares `n` with other code",
  ],
]);
