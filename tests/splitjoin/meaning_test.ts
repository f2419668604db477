import { casesOf } from "../actions/support.ts";

const [split, join, toggle] = ["split", "join", "toggle"].map(casesOf);
const { toggles } = toggle;

// A comma that makes a tuple, or a hole
join.gives("python", "axes = ‸(\n    pitch,\n)", "axes = (pitch,)");
toggles("python", "x = ‸(a)", "x = (\n  a\n)");
toggles("python", "x‸[a]", "x[\n  a\n]");
toggles("python", "x‸[a,]", "x[\n  a,\n]");
toggles("python", "x: List‸[A]", "x: List[\n  A\n]");
toggles("python", "‸(a,) = b", "(\n  a,\n) = b");
toggles("rust", "type A = ‸(B,);", "type A = (\n  B,\n);");
toggles("rust", "let ‸(a) = b;", "let (\n  a\n) = b;");
toggles("typescriptreact", "f = ‸<T,>() => 1", "f = <\n  T,\n>() => 1");
toggles("javascript", "x = ‸[a, ,]", "x = [\n  a,\n  ,\n]");
toggles("r", "x‸[1,]", "x[\n  1,\n]");
toggles("ruby", "a in ‸[b,]", "a in [\n  b,\n]");

// Where no comma may follow, and where one must
toggles("javascript", "function f‸(...a) {}", "function f(\n  ...a\n) {}");
toggles("typescript", "function f‸(...a: A[]) {}", "function f(\n  ...a: A[]\n) {}");
toggles("typescript", "class A { f‸(@b ...c: C) {} }", "class A { f(\n  @b ...c: C\n) {} }");
toggles("javascript", "x = { set a‸(b) {} }", "x = { set a(\n  b\n) {} }");
toggles("javascript", "let ‸{ ...a } = b", "let {\n  ...a\n} = b");
toggles("javascript", "import‸(a)", "import(\n  a\n)");
toggles("python", "f‸(a for a in b)", "f(\n  a\n  for a in b\n)");
toggles("rust", "let a = S ‸{ ..b };", "let a = S {\n  ..b\n};");
toggles("rust", "let a = ‸[0; 4];", "let a = [\n  0; 4\n];");
toggles("c", "int a = MACRO((T)‸{1});", "int a = MACRO((T){\n  1\n});");
toggles("go", "var a = f‸(b...)", "var a = f(\n  b...,\n)");
split.refused("python", "from a import ‸*", "an import of *");

// A macro decides for itself what a comma means
toggles("rust", "m!‸(a, b,);", "m!(\n  a,\n  b,\n);");
toggles("rust", "m!‸(a, b);", "m!(\n  a,\n  b\n);");
toggles("rust", "vec!‸[a, b];", "vec![\n  a,\n  b,\n];");
split.gives("rust", "vec!‸[M::<A, B>::n(); 2];", "vec![\n  M::<A,\n  B>::n(); 2\n];");
split.refused("rust", "stringify!‸(a, b);", "stringify!");

// Comments and strings
toggles("javascript", "f‸(a, /* c */ b /* d */)", "f(\n  a,\n  /* c */ b, /* d */\n)");
split.gives("javascript", "f‸(a, // c\n  b, d // e\n)", "f(\n  a, // c\n  b,\n  d, // e\n)");
split.gives("javascript", "f‸(a, `b\n c`)", "f(\n  a,\n  `b\n c`,\n)");
split.gives("c", "int a = f‸(b /* c\n d */);", "int a = f(\n  b /* c\n d */\n);");
join.gives("python", "f‸(\n  'a   b',\n) # c", "f('a   b') # c");
join.refused("lua", "t = ‸{\n  1, -- low\n}", "a line comment");
join.refused("rust", "struct A ‸{\n  /// b\n  b: B,\n}", "a line comment");
join.refused("python", "f‸(\n  '''a\nb''',\n)", "a string of several lines");
join.refused("c", "int a = f‸(\n  b /* c\n d */);", "a comment of several lines");
split.refused("python", 'f"{g‸(a)}"', "f-string");

// Lines that cannot move
split.refused("ruby", "f‸(<<A, b)\nc\nA", "heredoc");
split.refused("ruby", "f(<<A, ‸[b])\nc\nA", "heredoc");
join.refused("ruby", "f‸(\n  <<A,\nc\nA\n)", "heredoc");
split.gives("php", "<?php f‸(<<<A\n b\n A, 1);", "<?php f(\n  <<<A\n b\n A,\n  1\n);");
split.gives(
  "php",
  "<?php f‸(function () { ?>\na\n<?php });",
  "<?php f(\n  function () { ?>\na\n<?php }\n);",
);
toggles("css", "a { b: url‸(c,d) }", "a { b: url(\n  c,d\n) }");
split.refused("c", "#if F‸(a, b)\n#endif", "preprocessor line");
join.refused("c", "int f() ‸{\n#if A\n  a();\n#endif\n}", "preprocessor line");
join.refused("cs", "class A ‸{\n#region b\n#endregion\n}", "preprocessor line");
split.refused("toml", "a = ‸{ b = 1 }", "TOML 1.0");

// Errors
split.refused("javascript", "f‸(a b, c)", "syntax error");
split.gives("javascript", "f‸(a);\nlet = = ;", "f(\n  a,\n);\nlet = = ;");
split.refused("javascript", "a = `f‸(b, c);", "syntax error");
split.gives("javascript", "a = # + f(g‸(b))", "a = # + f(g(\n  b\n))");
join.refused("javascript", "a = # + f(g‸(\n  b\n))", "syntax error");
