import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("scala", "val x = f‸(a, b)", "val x = f(\n  a,\n  b\n)");
toggle.toggles("scala", "def f‸(a: Int, b: Int) = c", "def f(\n  a: Int,\n  b: Int\n) = c");
toggle.toggles("scala", "class A‸(b: Int, c: Int)", "class A(\n  b: Int,\n  c: Int\n)");
toggle.toggles("scala", "import a.‸{b, c}", "import a.{\n  b,\n  c\n}");
toggle.toggles("scala", "‸def f(a: Int) = { b(); c }", "def f(a: Int) = {\n  b()\n  c\n}");
toggle.toggles("scala", "val x = a.map ‸{ b => c(); d }", "val x = a.map { b =>\n  c()\n  d\n}");
toggle.toggles(
  "scala",
  "val x = a ‸match { case 1 => b; c case _ => d }",
  "val x = a match {\n  case 1 => b; c\n  case _ => d\n}",
);
toggle.toggles(
  "scala",
  "val x = for ‸{ a <- b; c <- d } yield e",
  "val x = for {\n  a <- b\n  c <- d\n} yield e",
);
toggle.toggles("scala", "‸if (a) { b } else { c }", "if (a) {\n  b\n} else {\n  c\n}");
toggle.toggles("scala", "val x = a‸.b(1).c(2)", "val x = a\n  .b(1)\n  .c(2)");
toggle.toggles("scala", "if (a ‸&& b) c", "if (a &&\n  b) c");
toggle.gives("scala", "def f =\n  g‸(\n    1,\n  )", "def f =\n  g(1)");
toggle.toggles("scala", "‸def f(a: Int) = c", "def f(\n  a: Int\n) = c");
toggle.gives("scala", "‸def f() = {\n  if (a)\n    b()\n  c\n}", "def f() = { if (a) b(); c }");

// In parentheses, a line break ends nothing.
toggle.toggles("scala", "for ‸(a <- b; c <- d) e", "for (\n  a <- b;\n  c <- d\n) e");
