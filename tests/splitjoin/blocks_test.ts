import { casesOf } from "../actions/support.ts";

const [split, join, toggle] = ["split", "join", "toggle"].map(casesOf);
const { toggles } = toggle;

toggles("javascript", "‸function f(a) { b(); c(); }", "function f(a) {\n  b();\n  c();\n}");
toggles("javascript", "if (a &&\n    b) ‸{ c }", "if (a &&\n    b) {\n  c\n}");
toggles("lua", "‸if a then b() c() else d() end", "if a then\n  b()\n  c()\nelse\n  d()\nend");
toggles("lua", "‸repeat a() until b", "repeat\n  a()\nuntil b");
toggles("python", "if a: ‸b; c", "if a:\n  b\n  c");
toggles("ruby", "a ‸{ |b| c; d }", "a { |b|\n  c\n  d\n}");
toggles("ruby", "a ‸do |b| c end", "a do |b|\n  c\nend");
toggles("ruby", "‸def f(a) b; rescue C; d; end", "def f(a)\n  b\nrescue C\n  d\nend");
toggles("ruby", "‸case a; when 1; b; else c; end", "case a\nwhen 1\n  b\nelse\n  c\nend");
toggles("go", "func ‸f() { a(); b() }", "func f() {\n  a()\n  b()\n}");
toggles("go", "type ‸T struct { a A; b B }", "type T struct {\n  a A\n  b B\n}");
toggles("rust", "fn ‸f() { a(); b }", "fn f() {\n  a();\n  b\n}");
toggles("rust", "‸match a { 1 => {} _ => b }", "match a {\n  1 => {}\n  _ => b,\n}");
toggles("r", "f <- ‸function() { a; b }", "f <- function() {\n  a\n  b\n}");
toggles("c", "struct ‸a { int b; };", "struct a {\n  int b;\n};");
toggles("java", "enum ‸A { B, C; int d; }", "enum A {\n  B,\n  C;\n  int d;\n}");
toggles("cs", "class A ‸{ int b; }", "class A {\n  int b;\n}");
toggles("php", "<?php ‸if ($a) { b(); }", "<?php if ($a) {\n  b();\n}");
toggles("css", "‸a { b: c; d: e; }", "a {\n  b: c;\n  d: e;\n}");

join.gives("lua", "f‸(function(v)\n  return v\nend)", "f(function(v) return v end)");
join.gives(
  "go",
  "func f() ‸{\n  switch a {\n  case 1:\n    b()\n  default:\n  }\n}",
  "func f() { switch a { case 1: b(); default: } }",
);
join.refused("python", "if a:\n  ‸b\nelse:\n  c", "a line of its own");
join.refused("python", "‸while a:\n  if b: c", "lines of its own");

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
