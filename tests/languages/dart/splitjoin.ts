import { chain, toggle } from "../../splitjoin/support.ts";

toggle.toggles("dart", "var x = ‸[1, 2];", "var x = [\n  1,\n  2,\n];");
toggle.toggles(
  "dart",
  "‸final x = <String, int>{'a': 1};",
  "final x = <String, int>{\n  'a': 1,\n};",
);
toggle.toggles("dart", "void f‸(int a, int b) {}", "void f(\n  int a,\n  int b,\n) {}");
toggle.toggles(
  "dart",
  "void f(int a, {‸required int b, c = 1}) {}",
  "void f(\n  int a, {\n  required int b,\n  c = 1,\n}) {}",
);
toggle.toggles("dart", "void f‸({int a, int b}) {}", "void f({\n  int a,\n  int b,\n}) {}");
toggle.toggles("dart", "void f(int a, [‸int b]) {}", "void f(\n  int a, [\n  int b,\n]) {}");
toggle.toggles("dart", "void f() ‸{ a(); b(); }", "void f() {\n  a();\n  b();\n}");
toggle.toggles("dart", "void f‸() { a(); }", "void f() {\n  a();\n}");
toggle.toggles("dart", "void f() { g‸(1, k: 2); }", "void f() { g(\n  1,\n  k: 2,\n); }");
toggle.toggles(
  "dart",
  "void f() { ‸if (a) { b; } else { c; } }",
  "void f() { if (a) {\n  b;\n} else {\n  c;\n} }",
);
toggle.toggles("dart", "enum A ‸{ b, c }", "enum A {\n  b,\n  c,\n}");
toggle.toggles("dart", "class A ‸{ int b; void c() {} }", "class A {\n  int b;\n  void c() {}\n}");
toggle.toggles("dart", "var x = a ‸&& b && c;", "var x = a &&\n  b &&\n  c;");
toggle.toggles("dart", "var x = a ‸? b : c;", "var x = a\n  ? b\n  : c;");
toggle.gives("dart", "var x = a\n  ‸.b()\n  .c();", "var x = a.b().c();");
toggle.toggles("dart", "var x = ‸(a,);", "var x = (\n  a,\n);");

// Chains of calls, whose links are children of the code around them
toggle.toggles(
  "dart",
  "var x = this.a‸.b(1).c<T>()!.d();",
  "var x = this.a\n  .b(1)\n  .c<T>()!\n  .d();",
);
toggle.toggles(
  "dart",
  "var p = Paint()‸..color = a..width = 2;",
  "var p = Paint()\n  ..color = a\n  ..width = 2;",
);
toggle.toggles(
  "dart",
  "var x = [\n  q,\n  a‸.b().c(),\n  z,\n];",
  "var x = [\n  q,\n  a\n    .b()\n    .c(),\n  z,\n];",
);
toggle.toggles(
  "dart",
  "void f() {\n  if (a‸.b().c()) {\n    d();\n  }\n}",
  "void f() {\n  if (a\n    .b()\n    .c()) {\n    d();\n  }\n}",
);
chain.gives(
  "dart",
  "void f() {\n  ‸final x = a.b().c();\n}",
  "void f() {\n  final x = a\n    .b()\n    .c();\n}",
);
