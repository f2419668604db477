import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("dart", "var x = ‸true;", "var x = false;");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("dart", "var x = a ‸== b;", "var x = a != b;");
  toggles("dart", "var x = a ‸&& b;", "var x = a || b;");
  toggles("dart", "var x = a ‸< b;", "var x = a > b;");
  toggles("dart", "var x = a ‸* b;", "var x = a / b;");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("dart", "var x = ‸1000000;", "var x = 1_000_000;");
}

{
  const { gives } = casesOf("cycle_case");
  gives("dart", "var ‸userId = 1;", "var user_id = 1;");
}

{
  const { refused, toggles } = casesOf("cycle_quotes");
  refused(
    "dart",
    "var x = ‸'a \"b\" $c';",
    'its interpolation may have quotes that " would change',
  );
  toggles("dart", "var x = ‸'it\\'s';", 'var x = "it\'s";');
  refused("dart", "var x = ‸'a' 'b';", "it is not one string in plain quotes");
  toggles("dart", "var x = ‸'a $b';", 'var x = "a $b";');
  toggles("dart", "var x = ‸r'a\\b';", 'var x = r"a\\b";');
}

refactorings("dart", "toggle_ternary", [
  [
    "int f() {\n  ‸if (a.b) {\n    return c.d();\n  } else {\n    return 2;\n  }\n}",
    "int f() {\n  return a.b ? c.d() : 2;\n}",
  ],
  [
    "int f() {\n  return a.b ‸? c.d() : 2;\n}",
    "int f() {\n  if (a.b) {\n    return c.d();\n  } else {\n    return 2;\n  }\n}",
  ],
  ["int f() {\n  ‸if (a) return 1;\n  return 2;\n}", "int f() {\n  return a ? 1 : 2;\n}"],
  [
    "void f() {\n  ‸if (a) x = b..c(); else x = d..e();\n}",
    "void f() {\n  x = a ? (b..c()) : (d..e());\n}",
  ],
  ["void f() {\n  x = a ‸? b : c..d();\n}", "refused: it is not the whole value of a statement"],
  [
    "void f() {\n  final int x = a ‸? 1 : 2;\n}",
    "void f() {\n  final int x;\n  if (a) {\n    x = 1;\n  } else {\n    x = 2;\n  }\n}",
  ],
  ["void f() {\n  final x = a ‸? 1 : 2;\n}", "refused: this declaration needs its value at once"],
  [
    "void f() {\n  late int x = a ‸? 1 : 2;\n}",
    "refused: this declaration needs its value at once",
  ],
  [
    "void f() {\n  int x = a ‸? 1 : throw E();\n}",
    "void f() {\n  int x;\n  if (a) {\n    x = 1;\n  } else {\n    x = throw E();\n  }\n}",
  ],
  [
    "void f() {\n  a?.b = a.c ‸? 1 : 2;\n}",
    "refused: the condition is evaluated only if the target is there",
  ],
  [
    "int f() {\n  ‸if (a case int b) { return b; } else { return 2; }\n}",
    "refused: its header is more than a condition",
  ],
  [
    "void f() {\n  ‸if (a) { g(); } else { h(); }\n}",
    "refused: its branches neither return nor assign",
  ],
  [
    "int f() {\n  ‸if (a is B) { return 1; } else { return 2; }\n}",
    "int f() {\n  return a is B ? 1 : 2;\n}",
  ],
]);

refactorings("dart", "toggle_braces", [
  ["void f() {\n  ‸if (a) b.c();\n}", "void f() {\n  if (a) {\n    b.c();\n  }\n}"],
  [
    "void f() {\n  ‸if (a) {\n    b();\n  } else {\n    c();\n  }\n}",
    "void f() {\n  if (a) b();\n  else {\n    c();\n  }\n}",
  ],
  ["void f() {\n  if (a) b(); ‸else c();\n}", "void f() {\n  if (a) b(); else {\n    c();\n  }\n}"],
  [
    "void f() {\n  ‸for (final a in b) {\n    c(a);\n  }\n}",
    "void f() {\n  for (final a in b) c(a);\n}",
  ],
  [
    "void f() {\n  ‸if (a) { if (b) c(); } else d();\n}",
    "refused: the else would go to the inner if",
  ],
  ["void f() {\n  ‸while (a) { final b = c(); }\n}", "refused: a declaration needs its braces"],
]);

refactorings("dart", "toggle_interpolation", [
  ["var s = 'a ' ‸+ b + 'c' + d.e.toString() + \"it's\" + f;", "var s = 'a ${b}c${d.e}it\\'s$f';"],
  ['var s = "a " ‸+ b;', 'var s = "a $b";'],
  [
    "void f(String b, int c) { g(‸'a $b $c ${d.e} ${c + 1} ${d?.e}'); }",
    "void f(String b, int c) { g('a ' + b + ' ' + c.toString() + ' ' + d.e.toString() + ' ' + (c + 1).toString() + ' ' + (d?.e).toString()); }",
  ],
  ["var s = a ‸+ 'b';", "refused: its first `+` may be arithmetic"],
  ["var s = ‸'$a' 'b';", "refused: `'$a' 'b'` is not a plain string"],
  ["var s = r'\\a' ‸+ b;", "refused: `r'\\a'` is not a plain string"],
  ["var s = 'a' ‸+ b$c + '\\$';", "var s = 'a${b$c}\\$';"],
  ["const s = ‸'a$b';", "refused: it must stay a constant"],
  ["void f() { const s = ‸'a$b'; }", "refused: it must stay a constant"],
  ["class A { static const s = ‸'a$b'; }", "refused: it must stay a constant"],
  ["var s = ‸'$this';", "var s = this.toString();"],
]);

refactorings("dart", "toggle_arrow_body", [
  ["int f(int a) ‸=> a.b + 1;", "int f(int a) {\n  return a.b + 1;\n}"],
  ["int f(int a) ‸{\n  return a.b();\n}", "int f(int a) => a.b();"],
  ["void f() ‸=> g();", "void f() {\n  g();\n}"],
  ["void f() ‸{\n  g();\n}", "void f() => g();"],
  ["f() ‸{\n  g();\n}", "refused: it would return the value of its statement"],
  ["void Function() f() ‸=> g;", "void Function() f() {\n  return g;\n}"],
  ["Future<void> f() ‸=> g();", "Future<void> f() {\n  return g();\n}"],
  [
    "Future<void> f() async ‸=> g();",
    "refused: `=>` would wait for the value, and a statement does not",
  ],
  ["Future<void> f() async ‸=> await g();", "Future<void> f() async {\n  await g();\n}"],
  ["Future<int> f() async ‸=> g();", "Future<int> f() async {\n  return g();\n}"],
  [
    "void f() async ‸{\n  g();\n}",
    "refused: `=>` would wait for the value, and a statement does not",
  ],
  ["Iterable<int> f() sync* ‸{\n  g();\n}", "refused: a generator needs its block"],
  ["class A {\n  A() ‸{\n    g();\n  }\n}", "refused: a constructor needs its block"],
  [
    "class A {\n  @override\n  set a(int v) ‸=> b = v;\n}",
    "class A {\n  @override\n  set a(int v) {\n    b = v;\n  }\n}",
  ],
  ["int f() ‸=> throw E();", "int f() {\n  throw E();\n}"],
  ["var b = a.map((x) ‸=> g(x));", "var b = a.map((x) {\n  return g(x);\n});"],
  ["var b = a.map((x) ‸{\n  return x..g();\n});", "var b = a.map((x) => (x..g()));"],
  ["void f() { a.forEach((x) ‸=> g(x)); }", "void f() { a.forEach((x) {\n  g(x);\n}); }"],
  ["void f() { h((x) ‸=> g(x)); }", "refused: only its type tells whether it returns a value"],
  ["void f() { h((x) ‸{ g(x); }); }", "refused: it would return the value of its statement"],
  ["void f() { setState(() ‸{ a = 1; }); }", "refused: it would return the value of its statement"],
]);

refactorings("dart", "toggle_ternary", [
  [
    "void f() {\n  throw a ‸? b() : c.d();\n}",
    "void f() {\n  if (a) {\n    throw b();\n  } else {\n    throw c.d();\n  }\n}",
  ],
  ["void f() {\n  ‸if (a) throw b.c(); else throw d;\n}", "void f() {\n  throw a ? b.c() : d;\n}"],
]);

refactorings("dart", "toggle_arrow_body", [
  ["void f() { a.forEach((x) ‸{ g(x); }); }", "void f() { a.forEach((x) => g(x)); }"],
]);
