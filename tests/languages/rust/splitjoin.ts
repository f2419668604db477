import { chain, join, RESHAPE, split, toggle } from "../../splitjoin/support.ts";

toggle.toggles("rust", "use a::‸{b, c};", "use a::{\n  b,\n  c,\n};");

toggle.toggles("rust", "fn ‸f() { a(); b }", "fn f() {\n  a();\n  b\n}");
toggle.toggles("rust", "‸match a { 1 => {} _ => b }", "match a {\n  1 => {}\n  _ => b,\n}");

// A comma that makes a tuple, or a hole
toggle.toggles("rust", "type A = ‸(B,);", "type A = (\n  B,\n);");
toggle.toggles("rust", "let ‸(a) = b;", "let (\n  a\n) = b;");

// Where no comma may follow, and where one must
toggle.toggles("rust", "let a = S ‸{ ..b };", "let a = S {\n  ..b\n};");
toggle.toggles("rust", "let a = ‸[0; 4];", "let a = [\n  0; 4\n];");

// A macro decides for itself what a comma means
toggle.toggles("rust", "m!‸(a, b,);", "m!(\n  a,\n  b,\n);");
toggle.toggles("rust", "m!‸(a, b);", "m!(\n  a,\n  b\n);");
toggle.toggles("rust", "vec!‸[a, b];", "vec![\n  a,\n  b,\n];");
split.gives("rust", "vec!‸[M::<A, B>::n(); 2];", "vec![\n  M::<A,\n  B>::n(); 2\n];");
split.refused("rust", "stringify!‸(a, b);", "stringify!");

// Comments and strings
join.refused("rust", "struct A ‸{\n  /// b\n  b: B,\n}", "a line comment");

chain.gives("rust", "‸a.b()?.c::<T>().await.d();", "a\n  .b()?\n  .c::<T>()\n  .await\n  .d();");

// What the cursor is on
toggle.toggles(
  "rust",
  "fn f() {\n  let r = rows\n    ‸.iter()\n    .count();\n}",
  "fn f() {\n  let r = rows.iter().count();\n}",
);
toggle.toggles(
  "rust",
  "fn f() {\n  if a ‸&& b {\n    c\n  }\n}",
  "fn f() {\n  if a\n    && b {\n    c\n  }\n}",
);
toggle.toggles(
  "rust",
  "fn f() { ‸if a { b } else { c } }",
  "fn f() { if a {\n  b\n} else {\n  c\n} }",
);
toggle.toggles("rust", "fn f‸() { a }", "fn f() {\n  a\n}");
toggle.toggles("rust", "const A: u8 = ‸(b + c) * d;", "const A: u8 = (\n  b + c\n) * d;");

// With `reshape`
toggle.toggles("rust", "fn f() { g(‸|a| a + 1); }", "fn f() { g(|a| {\n  a + 1\n}); }", RESHAPE);
toggle.toggles(
  "rust",
  "fn f() {\n  match a {\n    ‸1 => b(c),\n    _ => d,\n  }\n}",
  "fn f() {\n  match a {\n    1 => {\n      b(c)\n    }\n    _ => d,\n  }\n}",
  RESHAPE,
);
toggle.toggles(
  "rust",
  "fn f() {\n  match a {\n    1 => ‸{\n      b();\n    }\n  }\n}",
  "fn f() {\n  match a {\n    1 => { b(); }\n  }\n}",
  RESHAPE,
);
toggle.toggles("rust", "‸use a::b::c as d;", "use a::b::{\n  c as d,\n};", RESHAPE);
toggle.toggles("rust", "use a::‸{\n  self,\n};", "use a::{self};", RESHAPE);
toggle.toggles("rust", "‸use a::{b, c};", "use a::{\n  b,\n  c,\n};", RESHAPE);
toggle.gives("rust", "use a::‸{b};", "use a::{\n  b,\n};", RESHAPE);
toggle.toggles(
  "rust",
  "fn f() {\n  match a {\n    ‸Some(b) => b,\n  }\n}",
  "fn f() {\n  match a {\n    Some(b) => {\n      b\n    }\n  }\n}",
  RESHAPE,
);

// `fn` stands for the parameters, if there are any
toggle.toggles("rust", "‸fn f(a: A) {\n  b\n}", "fn f(\n  a: A,\n) {\n  b\n}");
join.gives(
  "rust",
  "fn f() {\n  g‸(|a| {\n    b();\n    c\n  });\n}",
  "fn f() {\n  g(|a| { b(); c });\n}",
  RESHAPE,
);
