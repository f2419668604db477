import { join, split, toggle } from "../../splitjoin/support.ts";

toggle.toggles("c", "int ‸a[] = {1, 2};", "int a[] = {\n  1,\n  2,\n};");

// Indentation
split.gives("c", "int a = f(‸b,\n          c, d);", "int a = f(\n  b,\n  c,\n  d\n);");

toggle.toggles("c", "struct ‸a { int b; };", "struct a {\n  int b;\n};");

// Where no comma may follow, and where one must
toggle.toggles("c", "int a = MACRO((T)‸{1});", "int a = MACRO((T){\n  1\n});");

// Comments and strings
split.gives("c", "int a = f‸(b /* c\n d */);", "int a = f(\n  b /* c\n d */\n);");
join.refused("c", "int a = f‸(\n  b /* c\n d */);", "a comment of several lines");

// Lines that cannot move
split.refused("c", "#if F‸(a, b)\n#endif", "preprocessor line");
join.refused("c", "int f() ‸{\n#if A\n  a();\n#endif\n}", "preprocessor line");

// What the cursor is on
toggle.toggles(
  "c",
  "void f() { if (‸g(a, b)) { c; } }",
  "void f() { if (g(\n  a,\n  b\n)) { c; } }",
);
