import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("swift", "let x = ‸[1, 2]", "let x = [\n  1,\n  2,\n]");
toggle.toggles("swift", '‸let x = ["a": 1]', 'let x = [\n  "a": 1,\n]');
toggle.toggles("swift", "f‸(a: 1, b)", "f(\n  a: 1,\n  b\n)");
toggle.toggles(
  "swift",
  "func f‸(a: Int, _ b: T = 1) {\n  c()\n}",
  "func f(\n  a: Int,\n  _ b: T = 1\n) {\n  c()\n}",
);
toggle.toggles("swift", "func f() ‸{ a(); b() }", "func f() {\n  a()\n  b()\n}");
toggle.toggles("swift", "func f‸() { a() }", "func f() {\n  a()\n}");
toggle.toggles("swift", "‸if a { b } else { c }", "if a {\n  b\n} else {\n  c\n}");
toggle.toggles("swift", "if a { b } else { ‸c }", "if a { b } else {\n  c\n}");
toggle.toggles("swift", "guard a else ‸{ return }", "guard a else {\n  return\n}");
toggle.toggles("swift", "let x = a.map ‸{ b in c(); d }", "let x = a.map { b in\n  c()\n  d\n}");
toggle.toggles(
  "swift",
  "switch a ‸{ case 1: b; default: c }",
  "switch a {\ncase 1:\n  b\ndefault:\n  c\n}",
);
toggle.toggles("swift", "let x = a‸.b(1).c { d }", "let x = a\n  .b(1)\n  .c { d }");
toggle.toggles("swift", "if a ‸&& b { c }", "if a\n  && b { c }");
toggle.toggles(
  "swift",
  "struct A ‸{ var b: Int; var c: Int }",
  "struct A {\n  var b: Int\n  var c: Int\n}",
);
toggle.toggles("swift", "func f() ‸{ return; a() }", "func f() {\n  return;\n  a()\n}");
toggle.refused("swift", 'let x = "\\(f‸(a, b))"', "it is in a string of one line");
toggle.toggles(
  "swift",
  "var a: Int ‸{ get { 1 } set { } }",
  "var a: Int {\n  get { 1 }\n  set { }\n}",
);
toggle.gives("swift", "let x = a‸-b", "let x = a\n  - b");
