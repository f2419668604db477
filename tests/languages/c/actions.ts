import { casesOf } from "../../actions/support.ts";

const c = (body: string) => `void f() {\n${body}\n}`;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("c", "int a = ‸TRUE;", "int a = FALSE;");
}

{
  const { gives } = casesOf("toggle_operator");
  // Each of these would otherwise become another token.
  gives("c", "int a = b‸**p;", "int a = b / *p;");
}

{
  const { toggles, absent } = casesOf("toggle_int_readability");
  toggles("c", "int n = ‸-10000;", "int n = -10'000;");
  absent("c", "int n = ‸07777;");
}

{
  const { gives, toggles, refused } = casesOf("toggle_braces");
  gives("c", c("\t‸while (a)\n\t\tb();"), c("\twhile (a) {\n\t\tb();\n\t}"), {
    expandtab: false,
    shiftwidth: 8,
  });
  toggles(
    "c",
    c("  if (z)\n  {\n  }\n  ‸if (a)\n    b();"),
    c("  if (z)\n  {\n  }\n  if (a)\n  {\n    b();\n  }"),
  );
  refused("c", c("if (a) ‸{\n  SWAP(a, b);\n}"), "macro");
  refused("c", c("if (a) ‸{\n#ifdef B\n  b();\n#endif\n}"), "");
}

{
  const { gives, toggles, refused } = casesOf("toggle_ternary");
  toggles("c", c("x = a ‸? b : d;"), c("if (a) {\n  x = b;\n} else {\n  x = d;\n}"));
  toggles(
    "c",
    c("‸return a > 1 ? b : d;"),
    c("if (a > 1) {\n  return b;\n} else {\n  return d;\n}"),
  );
  gives("c", c("int x = a ‸? 1 : 2;"), c("int x;\nif (a) {\n  x = 1;\n} else {\n  x = 2;\n}"));
  gives("c", c("‸if (a = g()) x = 1; else x = 2;"), c("x = (a = g()) ? 1 : 2;"));
  refused("c", c("‸if (a) g(); else h();"), "neither return nor assign");
  refused("c", c("‸if (a) x = 1; else x = 2.0;"), "different types");
  refused("c", c("‸if (g()) v[i] = 1; else v[i] = 2;"), "another order");
  refused("c", c("static int x = a ‸? b : d;"), "at once");
  gives(
    "c",
    c("const char *s = a ‸? b : d;"),
    c("const char *s;\nif (a) {\n  s = b;\n} else {\n  s = d;\n}"),
  );
}

{
  const { gives, refused } = casesOf("invert_if");
  gives("c", c("‸if (a = g()) x = 1; else x = 2;"), c("if (!(a = g())) x = 2; else x = 1;"));
  refused("c", c("‸if (a) g(); else if (b) h(); else k();"), "more than two");
  refused("c", c("‸if (a) g(); else while (b) if (d) h();"), "read differently");
  gives(
    "c",
    c("‸if (a)\n{\n  g();\n}\nelse\n  h(); // why"),
    c("if (!a)\n  h(); // why\nelse\n{\n  g();\n}"),
  );
}
