import { casesOf } from "../../actions/support.ts";

const member = (text: string) => `class A {\n  ${text.replaceAll("\n", "\n  ")}\n}`;

const inMethod = (body: string, type = "int") => `class A { ${type} f() {\n${body}\n} }`;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("c_sharp", "var a = ‸true;", "var a = false;");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("c_sharp", "var a = ‸++i;", "var a = --i;");
}

{
  const { toggles } = casesOf("toggle_braces");
  toggles("c_sharp", "‸foreach (var a in b) g();", "foreach (var a in b) {\n  g();\n}");
}

{
  const { toggles } = casesOf("toggle_arrow_body");
  toggles("c_sharp", "F(a => ‸a + 1);", "F(a => {\n  return a + 1;\n});");
  toggles("c_sharp", member("int F() => ‸G();"), member("int F()\n{\n  return G();\n}"));
  toggles(
    "c_sharp",
    member("async Task F() => ‸await G();"),
    member("async Task F()\n{\n  await G();\n}"),
  );
  toggles("c_sharp", member("int F() => ‸throw e;"), member("int F()\n{\n  throw e;\n}"));
}

{
  const { gives, toggles, refused } = casesOf("toggle_ternary");
  toggles(
    "c_sharp",
    inMethod("x = a ‸? b : d;"),
    inMethod("if (a) {\n  x = b;\n} else {\n  x = d;\n}"),
  );
  toggles(
    "c_sharp",
    inMethod("‸return a > 1 ? b : d;"),
    inMethod("if (a > 1) {\n  return b;\n} else {\n  return d;\n}"),
  );
  gives(
    "c_sharp",
    inMethod("int x = a ‸? 1 : 2;"),
    inMethod("int x;\nif (a) {\n  x = 1;\n} else {\n  x = 2;\n}"),
  );
  gives(
    "c_sharp",
    inMethod("‸if (a = g()) x = 1; else x = 2;"),
    inMethod("x = (a = g()) ? 1 : 2;"),
  );
  refused("c_sharp", inMethod("‸if (a) g(); else h();"), "neither return nor assign");
  refused("c_sharp", inMethod("‸if (a) x = 1; else x = 2.0;"), "different types");
  refused("c_sharp", inMethod("‸if (g()) v[i] = 1; else v[i] = 2;"), "another order");
  refused("c_sharp", inMethod("var x = a ‸? b : d;"), "at once");
  refused("c_sharp", inMethod("x = a ‸? b : throw e;"), "not a value");
  gives(
    "c_sharp",
    inMethod("while (z)\n{\n}\nx = a ‸? 1 : 2;"),
    inMethod("while (z)\n{\n}\nif (a)\n{\n  x = 1;\n}\nelse\n{\n  x = 2;\n}"),
  );
}

{
  const { gives, refused } = casesOf("invert_if");
  gives(
    "c_sharp",
    inMethod("‸if (a = g()) x = 1; else x = 2;"),
    inMethod("if (!(a = g())) x = 2; else x = 1;"),
  );
  refused("c_sharp", inMethod("‸if (a) g(); else if (b) h(); else k();"), "more than two");
  refused("c_sharp", inMethod("‸if (a) g(); else while (b) if (d) h();"), "read differently");
  gives(
    "c_sharp",
    inMethod("‸if (a is B) G(); else H();"),
    inMethod("if (!(a is B)) H(); else G();"),
  );
}
