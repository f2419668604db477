import { chain, toggle } from "../../splitjoin/support.ts";

toggle.toggles("cpp", "map‸<a, b> c;", "map<\n  a,\n  b\n> c;");

chain.gives("cpp", "int x = ‸a->b().c();", "int x = a\n  ->b()\n  .c();");

// What the cursor is on
toggle.toggles(
  "cpp",
  "‸template <typename A> class B { int c; };",
  "template <\n  typename A\n> class B { int c; };",
);
toggle.toggles(
  "cpp",
  "void f() { ‸if (a) { b; } else { c; } }",
  "void f() { if (a) {\n  b;\n} else {\n  c;\n} }",
);
toggle.toggles("cpp", "void f() { a ‸<< b << c; }", "void f() { a\n  << b\n  << c; }");
toggle.toggles("cpp", "void f‸() { a; }", "void f() {\n  a;\n}");
toggle.toggles(
  "cpp",
  "void f() {\n  ‸g<A, B>(a, b);\n}",
  "void f() {\n  g<A, B>(\n    a,\n    b\n  );\n}",
);
toggle.toggles(
  "cpp",
  "‸template <class T> T f(T a) { return a; }",
  "template <\n  class T\n> T f(T a) { return a; }",
);
