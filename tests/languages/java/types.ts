import { types } from "../../support/analysis.ts";

types("java", "class A { void f(String[] args) { g(«args»); } }", "array String[]");
types(
  "java",
  "class A { void f() { for (var e : m.values()) g(«e»); } Map<K, List<String>> m; }",
  "list List<String>",
);
types("java", "class A { int n; String n() {} void f() { g(«n()»); } }", "string String");
types("java", "class A { int n() {} String n(int a) {} void f() { g(«n()»); } }", "- -");
types("java", "class A { void f(int a[]) { g(«a»); } }", "array -");
types("java", 'class A { void f() { Object a = ""; g(«a»); } }', "- Object");
types("java", "class A { void f() { var a = new int[3]; g(«a»); } }", "array int[]");
types("java", "class A { void f(final String... a) { g(«a»); } }", "array String[]");
types(
  "java",
  "class B { Set<B> s; }\nclass A extends B { void f(A a) { g(«a.s»); } }",
  "set Set<B>",
);
