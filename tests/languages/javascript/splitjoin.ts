import { chain, join, RESHAPE, split, tag, toggle } from "../../splitjoin/support.ts";

toggle.toggles("javascript", "f‸(a, b)", "f‸(\n  a,\n  b,\n)");
toggle.toggles("javascript", "x = { a: ‸1, ...b }", "x = {\n  a: ‸1,\n  ...b,\n}");
toggle.toggles("javascript", '‸import { a } from "c"', '‸import {\n  a,\n} from "c"');
toggle.toggles("javascript", "f‸()", "f‸(\n)");
join.gives("javascript", "f‸(\n  g(`n: ${n.at(0)}`)\n)", "f(g(`n: ${n.at(0)}`))");
join.gives("javascript", "f‸(a\n  .b(), 1\n  .c, [\n  2,\n])", "f(a.b(), 1 .c, [2])");

// Which list is meant
split.gives("javascript", "f(‸g(a), b)", "f(\n  g(a),\n  b,\n)");
split.gives("javascript", "‸  f(a)", "  f(\n    a,\n  )");
split.gives("javascript", "a(b).‸c(d);", "a(b).c(\n  d,\n);");
split.gives("javascript", "f(a);‸", "f(\n  a,\n);‸");
join.gives("javascript", "x = [\n  f(‸a),\n]", "x = [f(‸a)]");
split.gives("javascript", "‸export function f(a) { b }", "export function f(a) {\n  b\n}");
split.absent("javascript", "f([\n  ‸a,\n])");
join.absent("javascript", "f(‸a)");
toggle.absent("javascript", "‸a + b");

// Indentation
split.gives("javascript", "f(‸a, () => {\n  b\n})", "f(\n  a,\n  () => {\n    b\n  },\n)");
split.gives("javascript", "x = ‸[ a\n    , b\n    ]", "x = [\n  a,\n  b,\n]");

toggle.toggles("javascript", "‸function f(a) { b(); c(); }", "function f(a) {\n  b();\n  c();\n}");
toggle.toggles("javascript", "if (a &&\n    b) ‸{ c }", "if (a &&\n    b) {\n  c\n}");

// Automatic semicolons
join.gives("javascript", "if (a) ‸{\n  f()\n  g()\n}", "if (a) { f(); g() }");
join.gives("javascript", "x = () => ‸{\n  return\n  1\n}", "x = () => { return; 1 }");
join.gives("javascript", "‸{\n  if (a) b\n  else c\n}", "{ if (a) b; else c }");
join.gives(
  "javascript",
  "‸{\n  if (a) {}\n  b = () => {}\n  c\n}",
  "{ if (a) {} b = () => {}; c }",
);
join.gives("javascript", "class A ‸{\n  a = 1\n  b() {}\n  c\n}", "class A { a = 1; b() {} c }");
split.gives("javascript", "a()\nb()\nc()\n‸{ d(); e() }", "a()\nb()\nc()\n{\n  d()\n  e()\n}");
split.gives("javascript", "a()\nb()\nc()\n‸{ d(); (e)() }", "a()\nb()\nc()\n{\n  d();\n  (e)()\n}");

// A comma that makes a tuple, or a hole
toggle.toggles("javascript", "x = ‸[a, ,]", "x = [\n  a,\n  ,\n]");

// Where no comma may follow, and where one must
toggle.toggles("javascript", "function f‸(...a) {}", "function f(\n  ...a\n) {}");
toggle.toggles("javascript", "x = { set a‸(b) {} }", "x = { set a(\n  b\n) {} }");
toggle.toggles("javascript", "let ‸{ ...a } = b", "let {\n  ...a\n} = b");
toggle.toggles("javascript", "import‸(a)", "import(\n  a\n)");

// Comments and strings
toggle.toggles("javascript", "f‸(a, /* c */ b /* d */)", "f(\n  a,\n  /* c */ b, /* d */\n)");
split.gives("javascript", "f‸(a, // c\n  b, d // e\n)", "f(\n  a, // c\n  b,\n  d, // e\n)");
split.gives("javascript", "f‸(a, `b\n c`)", "f(\n  a,\n  `b\n c`,\n)");

// Errors
split.refused("javascript", "f‸(a b, c)", "syntax error");
split.gives("javascript", "f‸(a);\nlet = = ;", "f(\n  a,\n);\nlet = = ;");
split.refused("javascript", "a = `f‸(b, c);", "syntax error");
split.gives("javascript", "a = # + f(g‸(b))", "a = # + f(g(\n  b\n))");
join.refused("javascript", "a = # + f(g‸(\n  b\n))", "syntax error");

chain.gives("javascript", "let ‸x = this.a.b(1).c?.d();", "let ‸x = this.a\n  .b(1)\n  .c?.d();");
chain.absent("javascript", "‸a.b.c()");
chain.absent("javascript", "‸a\n  .b()\n  .c()");
chain.absent("javascript", "a.b().c(() => {\n  ‸d\n})");

toggle.toggles("javascriptreact", "<a.b ‸c {...d} />", "<a.b\n  c\n  {...d}\n/>");

// JSX drops line breaks and keeps spaces, and between elements Vue does too.
tag.toggles("javascriptreact", "<p‸>a <b />{c}</p>", "<p>\n  a <b />\n  {c}\n</p>");
tag.refused("javascriptreact", "<p‸> a</p>", "white space");
join.gives(
  "javascriptreact",
  "f‸(\n  <a b={{\n    c,\n  }}>\n    d\n  </a>,\n)",
  "f(<a b={{ c }}>d</a>)",
);

// What the cursor is on
join.gives(
  "javascript",
  "class A ‸{\n  static\n  f() { return 1 }\n}",
  "class A { static f() { return 1 } }",
);
join.gives(
  "javascript",
  "class A ‸{\n  get\n  f() {}\n  async\n  g() {}\n  a = b.get\n  h() {}\n}",
  "class A { get f() {} async; g() {} a = b.get; h() {} }",
);
join.gives(
  "javascript",
  "function f() {\n  rows\n    ‸.map((a) => {\n      b;\n    })\n    .count();\n}",
  "function f() {\n  rows.map((a) => {\n    b;\n  }).count();\n}",
);
join.gives(
  "javascript",
  "function f() {\n  if (a ==\n    ‸b) {\n    c;\n  }\n}",
  "function f() {\n  if (a == b) {\n    c;\n  }\n}",
);
join.gives("javascript", "function f() {\n  ‸x =\n    b;\n}", "function f() {\n  x = b;\n}");
join.gives(
  "javascript",
  "function f() {\n  if (a)\n    ‸b;\n  c;\n}",
  "function f() {\n  if (a) b;\n  c;\n}",
);
join.gives("javascript", "‸const x = a(1)\n  .b();", "const x = a(1).b();");
toggle.toggles(
  "javascript",
  "const f = ‸() => { return 1; };",
  "const f = () => {\n  return 1;\n};",
);
toggle.toggles("javascript", "function f‸() { a; }", "function f() {\n  a;\n}");
toggle.toggles("javascript", "class A { f‸() { a; } }", "class A { f() {\n  a;\n} }");
toggle.toggles(
  "javascript",
  "‸if (a) { g(); } else if (b) { h(); } else { i(); }",
  "if (a) {\n  g();\n} else if (b) {\n  h();\n} else {\n  i();\n}",
);
toggle.toggles("javascript", "if (‸a && b || c) { d; }", "if (\n  a && b ||\n  c\n) { d; }");
toggle.toggles("javascript", "x = a ‸&& b && c;", "x = a &&\n  b &&\n  c;");
toggle.toggles("javascript", "x = a ‸? b : c;", "x = a\n  ? b\n  : c;");
toggle.toggles("javascript", "‸const x = a ? b : c;", "const x = a\n  ? b\n  : c;");
toggle.toggles("javascript", "f(‸a && b, c);", "f(\n  a && b,\n  c,\n);");
toggle.toggles("javascript", "f(a ‸&& b, c);", "f(a &&\n  b, c);");
toggle.toggles("javascript", "x = a ‸+ b - c * d;", "x = a +\n  b -\n  c * d;");
toggle.toggles("javascript", "x = a‸.b(1).c(2);", "x = a\n  .b(1)\n  .c(2);");
toggle.toggles("javascript", "‸a.b().c();", "a\n  .b()\n  .c();");
toggle.toggles(
  "javascript",
  "class A { ‸@b(c, d) e() {} }",
  "class A { @b(\n  c,\n  d,\n) e() {} }",
);
toggle.toggles("javascript", "a = ‸b = [1, 2];", "a = b = [\n  1,\n  2,\n];");
split.gives("javascript", "‸function f(a, b) {\n  c;\n}", "function f(\n  a,\n  b,\n) {\n  c;\n}");
split.gives(
  "javascript",
  "function f() {\n  return ‸a && b;\n}",
  "function f() {\n  return a &&\n    b;\n}",
);
split.gives("javascript", "‸if (a) {\n  b;\n} else { c; }", "if (a) {\n  b;\n} else {\n  c;\n}");

// With `reshape`
toggle.toggles(
  "javascript",
  "const f = (a) ‸=> a + 1;",
  "const f = (a) => {\n  return a + 1;\n};",
  RESHAPE,
);
toggle.toggles(
  "javascript",
  "‸const f = (a) => g(b);",
  "const f = (a) => {\n  return g(b);\n};",
  RESHAPE,
);
toggle.toggles("javascript", "const f = ‸() => 1;", "const f = () => {\n  return 1;\n};", RESHAPE);
toggle.toggles(
  "javascript",
  "const f = ‸(a, b) => 1;",
  "const f = (\n  a,\n  b,\n) => 1;",
  RESHAPE,
);
toggle.toggles("javascript", "const f = (a) => g(‸b);", "const f = (a) => g(\n  b,\n);", RESHAPE);
toggle.toggles(
  "javascript",
  "const f = (a) ‸=> ({ b });",
  "const f = (a) => {\n  return { b };\n};",
  RESHAPE,
);
toggle.gives(
  "javascript",
  "const f = (a) => ‸{\n  return {\n    b,\n  };\n};",
  "const f = (a) => ({ b });",
  RESHAPE,
);
toggle.toggles(
  "javascript",
  "const f = (a) => ‸{\n  g(a);\n};",
  "const f = (a) => { g(a); };",
  RESHAPE,
);
toggle.toggles(
  "javascript",
  "const f = (a) => ‸{ g(a); h(); };",
  "const f = (a) => {\n  g(a);\n  h();\n};",
  RESHAPE,
);
toggle.gives(
  "javascript",
  "const f = (a) ‸=> { return a; };",
  "const f = (a) => {\n  return a;\n};",
  RESHAPE,
);
toggle.toggles(
  "javascript",
  "const f = ‸() => { g(a); h(); };",
  "const f = () => {\n  g(a);\n  h();\n};",
  RESHAPE,
);
toggle.gives(
  "javascript",
  "const f = (a) => {\n  return b\n    ‸.c();\n};",
  "const f = (a) => {\n  return b.c();\n};",
  RESHAPE,
);
toggle.refused(
  "javascript",
  "const f = (a) ‸=> {\n  // b\n  return a;\n};",
  "it would join across a line comment",
  RESHAPE,
);
toggle.toggles(
  "javascript",
  "const A = () ‸=> <b>c</b>;",
  "const A = () => (\n  <b>c</b>\n);",
  RESHAPE,
);
toggle.toggles(
  "javascript",
  "function A() {\n  ‸return <b />;\n}",
  "function A() {\n  return (\n    <b />\n  );\n}",
  RESHAPE,
);
toggle.gives(
  "javascript",
  "const A = () => ‸(\n  <b>\n    c\n  </b>\n);",
  "const A = () => <b>c</b>;",
  RESHAPE,
);
toggle.toggles(
  "javascript",
  "const A = () => (\n  <b>‸c</b>\n);",
  "const A = () => (\n  <b>\n    c\n  </b>\n);",
  RESHAPE,
);
toggle.toggles("javascript", "‸const A = (\n  <b />\n);", "const A = <b />;", RESHAPE);
toggle.toggles("javascript", "f = (a) => ‸({ b });", "f = (a) => {\n  return { b };\n};", RESHAPE);

// What a name stands for
toggle.gives("javascript", "if (a) { ‸log(1); }", "if (a) {\n  log(1);\n}");
toggle.toggles("javascript", "if (a) { go()‸; }", "if (a) {\n  go();\n}");
toggle.toggles("javascript", "‸const seen = [];", "const seen = [\n];");
toggle.toggles(
  "javascript",
  "‸const f = (n) => ({ n });",
  "const f = (n) => ({\n  n,\n});",
  RESHAPE,
);
toggle.gives("javascript", "const f = (n) => {\n  return n;\n}‸;", "const f = (n) => n;", RESHAPE);
join.gives(
  "javascript",
  "‸rows.map((a) => {\n  return a.id;\n});",
  "rows.map((a) => a.id);",
  RESHAPE,
);
toggle.toggles(
  "javascript",
  "x = ‸[a, b]\n  .map(f)\n  .at(0);",
  "x = [\n  a,\n  b,\n]\n  .map(f)\n  .at(0);",
);
