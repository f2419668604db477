import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("kotlin", "val x = f‸(a, b = 1)", "val x = f(\n  a,\n  b = 1,\n)");
toggle.toggles(
  "kotlin",
  "fun f‸(a: Int, vararg b: T = c) {}",
  "fun f(\n  a: Int,\n  vararg b: T = c,\n) {}",
);
toggle.toggles("kotlin", "class A‸(val a: Int, b: T)", "class A(\n  val a: Int,\n  b: T,\n)");
toggle.toggles("kotlin", "@A(‸[1, 2]) class B", "@A([\n  1,\n  2,\n]) class B");
toggle.toggles("kotlin", "‸fun f() { a(); b() }", "fun f() {\n  a()\n  b()\n}");
toggle.toggles("kotlin", "‸val x = listOf(1, 2)", "val x = listOf(\n  1,\n  2,\n)");
toggle.toggles(
  "kotlin",
  "val x = a.map ‸{ b, c -> d(); e }",
  "val x = a.map { b, c ->\n  d()\n  e\n}",
);
toggle.toggles("kotlin", "val x = a.map ‸{ it }", "val x = a.map {\n  it\n}");
toggle.toggles(
  "kotlin",
  "fun f() { ‸if (a) { b } else { c } }",
  "fun f() { if (a) {\n  b\n} else {\n  c\n} }",
);
toggle.toggles(
  "kotlin",
  "fun f() { ‸when (a) { 1 -> b; else -> c } }",
  "fun f() { when (a) {\n  1 -> b\n  else -> c\n} }",
);
toggle.toggles("kotlin", "enum class A ‸{ B, C }", "enum class A {\n  B,\n  C,\n}");
toggle.toggles("kotlin", "val x = a‸.b(1)?.c { d }", "val x = a\n  .b(1)\n  ?.c { d }");
toggle.toggles("kotlin", "val x = a ‸&& b", "val x = a &&\n  b");
toggle.toggles("kotlin", "val x = a ‸?: b", "val x = a\n  ?: b");
toggle.toggles("kotlin", "fun f() ‸{ a(); { b } }", "fun f() {\n  a();\n  { b }\n}");
toggle.toggles("kotlin", "val x: Map‸<A, B> = c", "val x: Map<\n  A,\n  B\n> = c");
toggle.toggles("kotlin", "fun f() { val ‸(a, b) = c }", "fun f() { val (\n  a,\n  b\n) = c }");

// The grammar wants a line break before the end of a class body
toggle.toggles(
  "kotlin",
  "‸class A { val x = 1; fun f() {} }",
  "class A {\n  val x = 1\n  fun f() {}\n}",
);
toggle.toggles(
  "kotlin",
  "val o = object : B ‸{ override fun f() = 1 }",
  "val o = object : B {\n  override fun f() = 1\n}",
);
toggle.toggles("kotlin", "class A { fun f(‸a: A) {} }", "class A { fun f(\n  a: A,\n) {} }");
// Without a `;`, this would be the infix call `1 private set`.
toggle.refused("kotlin", "‸class A {\n  var x = 1\n    private set\n}", "a syntax error");
