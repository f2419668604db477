import { casesOf } from "../../actions/support.ts";

const c = (body: string) => `void f() {\n${body}\n}`;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("cpp", "bool a = fals‸e;", "bool a = tru‸e;");
}

{
  const { absent } = casesOf("toggle_operator");
  absent("cpp", "vector‸<int> a;");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("cpp", "auto n = ‸1000000ULL;", "auto n = 1'000'000ULL;");
}

{
  const { toggles } = casesOf("toggle_braces");
  toggles("cpp", c("‸for (auto a : b) g();"), c("for (auto a : b) {\n  g();\n}"));
}

{
  const { gives, toggles, refused } = casesOf("toggle_ternary");
  toggles("cpp", c("x = a ‸? b : d;"), c("if (a) {\n  x = b;\n} else {\n  x = d;\n}"));
  toggles(
    "cpp",
    c("‸return a > 1 ? b : d;"),
    c("if (a > 1) {\n  return b;\n} else {\n  return d;\n}"),
  );
  gives("cpp", c("int x = a ‸? 1 : 2;"), c("int x;\nif (a) {\n  x = 1;\n} else {\n  x = 2;\n}"));
  gives("cpp", c("‸if (a = g()) x = 1; else x = 2;"), c("x = (a = g()) ? 1 : 2;"));
  refused("cpp", c("‸if (a) g(); else h();"), "neither return nor assign");
  refused("cpp", c("‸if (a) x = 1; else x = 2.0;"), "different types");
  refused("cpp", c("‸if (g()) v[i] = 1; else v[i] = 2;"), "another order");
  refused("cpp", c("Row x = a ‸? b : d;"), "at once");
  refused("cpp", c("‸if constexpr (a) x = 1; else x = 2;"), "more than a condition");
  refused("cpp", "const T& f() { ‸if (a) return b; else return d; }", "one type");
}

{
  const { gives, refused } = casesOf("invert_if");
  gives("cpp", c("‸if (a = g()) x = 1; else x = 2;"), c("if (!(a = g())) x = 2; else x = 1;"));
  refused("cpp", c("‸if (a) g(); else if (b) h(); else k();"), "more than two");
  refused("cpp", c("‸if (a) g(); else while (b) if (d) h();"), "read differently");
  refused("cpp", c("‸if (T *p = g()) h(p); else k();"), "binds");
  gives("cpp", c("‸if (int n = g(); n) h(); else k();"), c("if (int n = g(); !n) k(); else h();"));
}
