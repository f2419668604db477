import { refactorings } from "../../actions/refactoring.ts";

refactorings("dart", "extract_function", [
  [
    "void f(int a) {\n  «g(a);»\n  h();\n}",
    "void f(int a) {\n  _extracted(a);\n  h();\n}\n\nvoid _extracted(int a) {\n  g(a);\n}",
  ],
  [
    "class A {\n  static int f({\n    required int a,\n  }) {\n    var n = 0;\n    «n += a;»\n    return n;\n  }\n}",
    "class A {\n  static int f({\n    required int a,\n  }) {\n    var n = 0;\n    n = _extracted(n, a);\n    return n;\n  }\n\n  static int _extracted(int n, int a) {\n    n += a;\n    return n;\n  }\n}",
  ],
  [
    "class A {\n  Future<void> f(String a) async {\n    «final int b = await g('$a');»\n    h(b);\n  }\n}",
    "class A {\n  Future<void> f(String a) async {\n    final b = await _extracted(a);\n    h(b);\n  }\n\n  Future<int> _extracted(String a) async {\n    final int b = await g('$a');\n    return b;\n  }\n}",
  ],
  [
    "void f() {\n  «final a = 1;\n  var b = 'c';»\n  g(a, b);\n}",
    "void f() {\n  final (a, b) = _extracted();\n  g(a, b);\n}\n\n(int, String) _extracted() {\n  final a = 1;\n  var b = 'c';\n  return (a, b);\n}",
  ],
  [
    "void f(String? a) {\n  if (a == null) return;\n  «g(a.length);»\n}",
    "refused: the compiler would no longer know the narrower type of `a`",
  ],
  [
    "void f(String? a) {\n  «g(a!);»\n  g(a.length);\n}",
    "refused: the compiler would no longer know the narrower type of `a`",
  ],
  [
    "void f() {\n  String? a = 'b';\n  «g(a.length);»\n}",
    "refused: the compiler would no longer know the narrower type of `a`",
  ],
  ["void f<T>(T a) {\n  «g(a);»\n}", "refused: the type of `a` is known only in this function"],
  [
    "void f(List<int> a) {\n  a.forEach((b) {\n    «g(b, a);»\n  });\n}",
    "void f(List<int> a) {\n  a.forEach((b) {\n    _extracted(b, a);\n  });\n}\n\nvoid _extracted(TYPE b, List<int> a) {\n  g(b, a);\n}",
  ],
  [
    "Iterable<int> f() sync* {\n  «yield 1;»\n}",
    "refused: `yield 1;` would mean something else in another function",
  ],
  [
    "void f() {\n  var n = 0;\n  try {\n    «n = 1;\n    g();»\n  } catch (e) {\n    h(n);\n  }\n}",
    "refused: after an error, `n` would have another value",
  ],
  [
    "class A {\n  A(this.x) {\n    «g(x);»\n  }\n}",
    "class A {\n  A(this.x) {\n    _extracted();\n  }\n\n  void _extracted() {\n    g(x);\n  }\n}",
  ],
  ["void f() {\n  «const a = 1;»\n  g(const [a]);\n}", "refused: `a` must stay a constant"],
  ["void f(int a) {\n  «if (a > 1) return;»\n  g();\n}", "refused: `return;` leaves the selection"],
  [
    "void f(Object o) {\n  if (o case int n) {\n    «g(n);»\n  }\n}",
    "refused: a pattern has its name",
  ],
]);

refactorings("dart", "extract_function", [
  [
    "void f() {\n  const a = 1;\n  «g(a);»\n}",
    "void f() {\n  const a = 1;\n  _extracted(a);\n}\n\nvoid _extracted(int a) {\n  g(a);\n}",
  ],
]);

refactorings("dart", "extract_variable", [
  [
    "void f() {\n  const a = 1 + «b * 2»;\n}",
    "refused: it is not evaluated as ordinary code there",
  ],
  ["void f() {\n  const a = «b.length»;\n}", "refused: it is not evaluated as ordinary code there"],
]);
