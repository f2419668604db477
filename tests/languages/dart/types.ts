import { types } from "../../support/analysis.ts";

types(
  "dart",
  "void f(List<String> rows) { for (final row in rows) { g(«row»); } }",
  "string String",
);
types("dart", "void f(Map<String, int> m) { g(«m.keys.toList()»); }", "array List<String>");
types("dart", "class A { int? n; void f() { g(«this.n»); } }", "integer int?");
types(
  "dart",
  "Future<int> n() async => 1;\nvoid f() async { var a = await n(); g(«a»); }",
  "integer int",
);
types("dart", "void f(List<bool> a) { g(«a[0]»); }", "boolean bool");
