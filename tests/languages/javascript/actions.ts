import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("javascript", "a = tr‸ue", "a = fa‸lse");
}

{
  const { toggles, absent } = casesOf("toggle_operator");
  toggles("javascript", "a ‸=== b", "a !== b");
  toggles("javascript", "i‸++", "i--");
  toggles("javascript", "n ‸*= 2", "n /= 2");
  absent("javascript", "a && f(() => {\n  ‸g();\n});");
}

{
  const { toggles, absent } = casesOf("toggle_int_readability");
  toggles("javascript", "n = ‸1234567n", "n = 1_234_567n");
  absent("javascript", "n = ‸0.125");
  absent("javascript", "n = ‸10000e3");
}

{
  const { gives, refused } = casesOf("cycle_case");
  gives("javascript", "‸$parseHTTPUrl", "$parse_http_url");
  gives("javascript", "let ‸a_b, AB;", "let A_B, AB;");
  gives("javascript", "class A { ‸#a_b; f() { this.#a_b } }", "class A { #AB; f() { this.#AB } }");
  refused("javascript", "const ‸a_b = 1;\nexport { a_b };", "line 2");
}

{
  const { gives, toggles, refused } = casesOf("cycle_quotes");
  toggles("javascript", `s = ‸"it's"`, raw`s = 'it\'s'`);
  toggles("javascript", raw`s = ‸"a\\\"\n"`, raw`s = 'a\\"\n'`);
  gives("javascript", 's = ‸`a\n"`', raw`s = "a\n\""`);
  refused("javascript", "s = ‸`${a}`", "would not interpolate");
  refused("javascript", "s = sql‸`a`", "tag");
}

{
  const { gives, toggles, refused } = casesOf("toggle_template_string");
  toggles("javascript", 's = ‸"a`${b}\\""', 's = `a\\`\\${b}"`');
  refused("javascript", "s = ‸`${a}`", "would not interpolate");
  refused("javascript", "‸'use strict';", "directive");
  refused("javascript", "import a from ‸'a';", "");
  refused("javascript", "x = { ‸'a': 1 };", "");
  refused("javascript", "s = ‸'\\1';", "octal");
  gives("javascript", 'const say = log\n‸"a b".split(" ")', 'const say = log\n;`a b`.split(" ")');
  gives("javascript", 'if (a) {}\n‸"a b".split(" ")', 'if (a) {}\n`a b`.split(" ")');
}

{
  const { gives, toggles, refused } = casesOf("toggle_ternary");
  toggles("javascript", "x = c ‸? a : b;", "if (c) {\n  x = a;\n} else {\n  x = b;\n}");
  toggles("javascript", "‸return c ? a : b", "if (c) {\n  return a\n} else {\n  return b\n}");
  gives("javascript", "‸if (m = f()) g(); else h(), i();", "(m = f()) ? g() : (h(), i());");
  gives("javascript", "‸if (a ? b : c) throw d; else throw e;", "throw (a ? b : c) ? d : e;");
  gives("javascript", "‸if (c) { x = 1 } else { x = 2 }\n[a] = b", "x = c ? 1 : 2;\n[a] = b");
  gives("javascript", "c ‸? {} : f();", "if (c) {\n  ({});\n} else {\n  f();\n}");
  refused("javascript", "f()\n‸if ([1].includes(a)) g(); else h();", "read differently");
  refused("javascript", "‸if (i++) a[i] = 1; else a[i] = 2;", "another order");
  refused("javascript", "‸x ??= a.b ? 1 : 2;", "only when");
  refused("javascript", "export const x = c ‸? a : b;", "cannot stand");
  refused("javascript", "‸if (a) f(); else if (b) g(); else h();", "more than two");
  refused("javascript", "‸if (a) return; else return 1;", "single value");
  refused(
    "javascript",
    "let cur = {};\nconst next = () => (cur = {});\n‸if (next()) { cur.v = 1; } else { cur.v = 2; }",
    "another order",
  );
  gives(
    "javascript",
    "const o = {};\n‸if (f()) o.v = 1; else o.v = 2;",
    "const o = {};\no.v = f() ? 1 : 2;",
  );
}

{
  const { gives, toggles, refused } = casesOf("toggle_braces");
  toggles("javascript", "if (stale) ‸refresh();", "if (stale) {\n  refresh();\n}");
  toggles("javascript", "‸if (a) b()\nelse c()", "if (a) {\n  b()\n} else c()");
  toggles("javascript", "if (a) b();\nelse ‸c();", "if (a) b();\nelse {\n  c();\n}");
  toggles("javascript", "‸do a();\nwhile (b);", "do {\n  a();\n} while (b);");
  gives("javascript", "‸if (a) b(); // why", "if (a) {\n  b(); // why\n}");
  gives("javascript", "‸if (a) b() // why", "if (a) {\n  b() // why\n}");
  gives("javascript", "‸if (a) // one\n  // two\n  b();", "if (a) { // one\n  // two\n  b();\n}");
  gives("javascript", "‸if (a) f(`\n`, {\n  b,\n});", "if (a) {\n  f(`\n`, {\n    b,\n  });\n}");
  gives("javascript", "‸if (a) { b() }\n[c] = d", "if (a) b();\n[c] = d");
  gives("javascript", "if (a) b();\nelse ‸{\n  if (c) d();\n}", "if (a) b();\nelse if (c) d();");
  refused("javascript", "if (a) ‸{\n  if (b) c();\n} else d();", "inner if");
  refused("javascript", "if (a) for (;;) ‸{\n  if (b) c();\n} else d();", "inner if");
  refused("javascript", "if (a) ‸{\n  const b = 1;\n}", "declaration");
  refused("javascript", "if (a) ‸{\n  // why\n  b();\n}", "comment");
  refused("javascript", "if (a) ‸{\n  b();\n  c();\n}", "several");
}

{
  const { gives, toggles, refused } = casesOf("toggle_arrow_body");
  gives(
    "javascript",
    "bells.forEach((bell) => ‸{\n  ring(bell);\n});",
    "bells.forEach((bell) => ring(bell));",
  );
  toggles("javascript", "f = (a) => ‸a + 1;", "f = (a) => {\n  return a + 1;\n};");
  toggles("javascript", "f = () => ‸(a, b);", "f = () => {\n  return a, b;\n};");
  gives("javascript", "f = () => ‸{ return {}.a; };", "f = () => ({}.a);");
  refused("javascript", "useEffect(() => ‸{ load(); });", "return a value");
  refused("javascript", "f = () => ‸{ throw a; };", "no value");
  refused("javascript", "f = () => ‸{ return a /* why */; };", "comment");
  refused("javascript", "f = () => // why\n  ‸a;", "comment");
  gives(
    "javascript",
    "for (const f = (k) ‸=> { return k in {}; }; ;) break;",
    "for (const f = (k) => (k in {}); ;) break;",
  );
}

{
  const { gives, absent } = casesOf("invert_if");
  gives(
    "javascript",
    "‸if (a &&\n    b) {\n  f();\n} else {\n  // why\n  g();\n}",
    "if (!(a &&\n    b)) {\n  // why\n  g();\n} else {\n  f();\n}",
  );
  absent("javascript", "‸if (a) f();");
}
