import { casesOf } from "./support.ts";

const c = (body: string) => `void f() {\n${body}\n}`;

{
  const { gives, toggles, refused, absent } = casesOf("toggle_braces");
  toggles("javascript", "if (stale) ‸refresh();", "if (stale) {\n  refresh();\n}");
  toggles("javascript", "‸if (a) b()\nelse c()", "if (a) {\n  b()\n} else c()");
  toggles("javascript", "if (a) b();\nelse ‸c();", "if (a) b();\nelse {\n  c();\n}");
  toggles("typescript", "‸for (const a of b) c();", "for (const a of b) {\n  c();\n}");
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
  toggles("cpp", c("‸for (auto a : b) g();"), c("for (auto a : b) {\n  g();\n}"));
  toggles("java", c("if (a) b();\nelse ‸g();"), c("if (a) b();\nelse {\n  g();\n}"));
  toggles("c_sharp", "‸foreach (var a in b) g();", "foreach (var a in b) {\n  g();\n}");
  toggles(
    "php",
    "<?php\n‸if ($a) b();\nelseif ($c) d();",
    "<?php\nif ($a) {\n  b();\n} elseif ($c) d();",
  );
  absent("php", "<?php ‸if ($a): b(); endif;");
  toggles("r", "‸if (a) b else c", "if (a) {\n  b\n} else c");
  toggles("r", "f <- ‸function(x) x + 1", "f <- function(x) {\n  x + 1\n}");
  toggles(
    "rust",
    "match a {\n  1 => ‸b,\n  _ => c,\n}",
    "match a {\n  1 => {\n    b\n  }\n  _ => c,\n}",
  );
  refused("rust", "match a {\n  _ => ‸{ b(); }\n}", "not an expression");
}

{
  const { gives, toggles, refused } = casesOf("toggle_arrow_body");
  gives(
    "javascript",
    "bells.forEach((bell) => ‸{\n  ring(bell);\n});",
    "bells.forEach((bell) => ring(bell));",
  );
  toggles("javascript", "f = (a) => ‸a + 1;", "f = (a) => {\n  return a + 1;\n};");
  toggles("typescript", "f = (): T => ‸({ a })", "f = (): T => {\n  return { a }\n}");
  toggles("javascript", "f = () => ‸(a, b);", "f = () => {\n  return a, b;\n};");
  toggles("tsx", "f = () => ‸(\n  <a />\n);", "f = () => {\n  return (\n    <a />\n  );\n};");
  gives("javascript", "f = () => ‸{ return {}.a; };", "f = () => ({}.a);");
  refused("javascript", "useEffect(() => ‸{ load(); });", "return a value");
  refused("javascript", "f = () => ‸{ throw a; };", "no value");
  refused("javascript", "f = () => ‸{ return a /* why */; };", "comment");
  refused("javascript", "f = () => // why\n  ‸a;", "comment");
  toggles("java", c("s.map(a -> ‸g(a));"), c("s.map(a -> {\n  return g(a);\n});"));
  toggles("java", c("s.forEach(a -> ‸g(a));"), c("s.forEach(a -> {\n  g(a);\n});"));
  refused("java", c("h(a -> ‸g(a));"), "only its type");
  toggles("c_sharp", "F(a => ‸a + 1);", "F(a => {\n  return a + 1;\n});");
  const member = (text: string) => `class A {\n  ${text.replaceAll("\n", "\n  ")}\n}`;
  toggles("c_sharp", member("int F() => ‸G();"), member("int F()\n{\n  return G();\n}"));
  toggles(
    "c_sharp",
    member("async Task F() => ‸await G();"),
    member("async Task F()\n{\n  await G();\n}"),
  );
  toggles("c_sharp", member("int F() => ‸throw e;"), member("int F()\n{\n  throw e;\n}"));
  toggles("rust", "let f = |a| ‸a + 1;", "let f = |a| {\n  a + 1\n};");
  refused("rust", "let f = || ‸{ g(); };", "not its value");
  refused("rust", "let f = || -> u8 ‸{ 1 };", "return type");
  toggles(
    "php",
    "<?php\nf(static fn($a): int => ‸$a + $b + $this->c);",
    "<?php\nf(static function ($a) use ($b): int {\n  return $a + $b + $this->c;\n});",
  );
  refused("php", "<?php f(function () use (&$a) { return ‸$a; });", "reference");
  refused("php", "<?php f(function () { return ‸$a; });", "capture $a");
}
