import { casesOf } from "../../actions/support.ts";

const c = (body: string) => `void f() {\n${body}\n}`;

const inMethod = (body: string, type = "int") => `class A { ${type} f() {\n${body}\n} }`;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("java", "class A { boolean a = ‸true; }", "class A { boolean a = false; }");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("java", "class A { int a = 1 ‸* 2; }", "class A { int a = 1 / 2; }");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("java", "class A { long n = ‸10000L; }", "class A { long n = 10_000L; }");
}

{
  const { toggles } = casesOf("toggle_braces");
  toggles("java", c("if (a) b();\nelse ‸g();"), c("if (a) b();\nelse {\n  g();\n}"));
}

{
  const { toggles, refused } = casesOf("toggle_arrow_body");
  toggles("java", c("s.map(a -> ‸g(a));"), c("s.map(a -> {\n  return g(a);\n});"));
  toggles("java", c("s.forEach(a -> ‸g(a));"), c("s.forEach(a -> {\n  g(a);\n});"));
  refused("java", c("h(a -> ‸g(a));"), "only its type");
}

{
  const { gives, toggles, refused } = casesOf("toggle_ternary");
  toggles(
    "java",
    inMethod("x = a ‸? b : d;"),
    inMethod("if (a) {\n  x = b;\n} else {\n  x = d;\n}"),
  );
  toggles(
    "java",
    inMethod("‸return a > 1 ? b : d;"),
    inMethod("if (a > 1) {\n  return b;\n} else {\n  return d;\n}"),
  );
  gives(
    "java",
    inMethod("int x = a ‸? 1 : 2;"),
    inMethod("int x;\nif (a) {\n  x = 1;\n} else {\n  x = 2;\n}"),
  );
  gives("java", inMethod("‸if (a = g()) x = 1; else x = 2;"), inMethod("x = (a = g()) ? 1 : 2;"));
  refused("java", inMethod("‸if (a) g(); else h();"), "neither return nor assign");
  refused("java", inMethod("‸if (a) x = 1; else x = 2.0;"), "different types");
  refused("java", inMethod("‸if (g()) v[i] = 1; else v[i] = 2;"), "another order");
  refused("java", inMethod("var x = a ‸? b : d;"), "at once");
  refused("java", inMethod("‸if (a) return 0; else return g();", "Integer"), "one type");
}

{
  const { gives, refused } = casesOf("invert_if");
  gives(
    "java",
    inMethod("‸if (a = g()) x = 1; else x = 2;"),
    inMethod("if (!(a = g())) x = 2; else x = 1;"),
  );
  refused("java", inMethod("‸if (a) g(); else if (b) h(); else k();"), "more than two");
  refused("java", inMethod("‸if (a) g(); else while (b) if (d) h();"), "read differently");
  refused("java", inMethod("‸if (a instanceof B b) g(b); else h();"), "binds");
}
