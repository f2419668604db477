import { chain, join, split, toggle } from "../../splitjoin/support.ts";

toggle.toggles(
  "typescript",
  "interface ‸A { a: A; b(): B }",
  "interface A {\n  a: A;\n  b(): B;\n}",
);
toggle.toggles("typescript", "type A = ‸{ a: 1, b: 2 }", "type A = {\n  a: 1,\n  b: 2,\n}");
toggle.toggles("typescript", "let a: Map‸<A, B>", "let a: Map<\n  A,\n  B\n>");
join.gives("typescript", "type A = ‸{\n  a: 1\n  b: 2\n}", "type A = { a: 1; b: 2 }");

// Where no comma may follow, and where one must
toggle.toggles("typescript", "function f‸(...a: A[]) {}", "function f(\n  ...a: A[]\n) {}");
toggle.toggles("typescript", "class A { f‸(@b ...c: C) {} }", "class A { f(\n  @b ...c: C\n) {} }");

chain.gives("typescript", "a.b(‸c)!.d(() => {\n  e\n})", "a\n  .b(‸c)!\n  .d(() => {\n    e\n  })");

// What the cursor is on
toggle.toggles(
  "typescript",
  "‸if (a) { g(); } else { h(); }",
  "if (a) {\n  g();\n} else {\n  h();\n}",
);
toggle.toggles("typescript", "type A = B ‸| C | D;", "type A =\n  | B\n  | C\n  | D;");
toggle.toggles("typescript", "‸type A = B | C;", "type A =\n  | B\n  | C;");
toggle.toggles("typescript", "let a: Map<B ‸| C, D>;", "let a: Map<B\n  | C, D>;");
toggle.toggles(
  "typescript",
  "type A = B extends C ‸? D : E;",
  "type A = B extends C\n  ? D\n  : E;",
);
toggle.gives("typescript", "class A ‸{\n  static\n  f() {}\n}", "class A { static f() {} }");
split.gives("typescript", "x = a as ‸| B | C;", "x = a as | B\n  | C;");
toggle.toggles("typescript", "interface A { b: C ‸| D }", "interface A { b:\n  | C\n  | D }");

// Type parameters count with the cursor in them, and else give way to the value
toggle.toggles("typescript", "‸type A<B, C> = { b: B };", "type A<B, C> = {\n  b: B;\n};");
toggle.toggles("typescript", "let a: Array<‸B>;", "let a: Array<\n  B\n>;");
