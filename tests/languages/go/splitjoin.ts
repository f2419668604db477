import { chain, join, RESHAPE, split, toggle } from "../../splitjoin/support.ts";

toggle.toggles("go", "var x = []T‸{{1}, {2}}", "var x = []T{\n  {1},\n  {2},\n}");

// Indentation
split.gives("go", "var (\n\ta = f(‸b)\n)", "var (\n\ta = f(\n\t\tb,\n\t)\n)", {
  expandtab: false,
  shiftwidth: 8,
});

toggle.toggles("go", "func ‸f() { a(); b() }", "func f() {\n  a()\n  b()\n}");
toggle.toggles("go", "type ‸T struct { a A; b B }", "type T struct {\n  a A\n  b B\n}");
join.gives(
  "go",
  "func f() ‸{\n  switch a {\n  case 1:\n    b()\n  default:\n  }\n}",
  "func f() { switch a { case 1: b(); default: } }",
);

// Where no comma may follow, and where one must
toggle.toggles("go", "var a = f‸(b...)", "var a = f(\n  b...,\n)");

chain.gives("go", "var x = ‸a.B().C()", "var x = a.\n  B().\n  C()");

// What the cursor is on
toggle.toggles("go", "func f() { if a ‸&& b { c() } }", "func f() { if a &&\n  b { c() } }");
toggle.toggles(
  "go",
  "func f() { ‸if a { b() } else { c() } }",
  "func f() { if a {\n  b()\n} else {\n  c()\n} }",
);
toggle.toggles("go", "var x = a‸.B().C()", "var x = a.\n  B().\n  C()");

// With `reshape`
toggle.toggles(
  "go",
  "package p\n\n‸var lo, hi int",
  "package p\n\nvar (\n  lo int\n  hi int\n)",
  RESHAPE,
);
toggle.toggles("go", 'package p\n\nimport ‸(\n  "os"\n)', 'package p\n\nimport "os"', RESHAPE);
toggle.toggles(
  "go",
  'package p\n\n‸import (\n  "a"\n  "b"\n)',
  'package p\n\nimport ("a"; "b")',
  RESHAPE,
);
toggle.toggles("go", "‸const a, b = 1, 2", "const (\n  a = 1\n  b = 2\n)", RESHAPE);
toggle.toggles("go", "‸const a, b = iota, iota", "const (\n  a, b = iota, iota\n)", RESHAPE);
toggle.toggles(
  "go",
  "func f() {\n  ‸var a, b = b, a\n}",
  "func f() {\n  var (\n    a, b = b, a\n  )\n}",
  RESHAPE,
);
toggle.toggles("go", "‸var a, b = f()", "var (\n  a, b = f()\n)", RESHAPE);
toggle.toggles("go", "‸var a = []int{1, 2}", "var a = []int{\n  1,\n  2,\n}", RESHAPE);
toggle.refused("go", "‸var (\n  // c\n  a int\n)", "it would join across a line comment", RESHAPE);

// The grammar wants a terminator before the end of a group
toggle.toggles("go", "‸var (a int; b string)", "var (\n  a int\n  b string\n)");
toggle.toggles("go", "‸const (a = iota; b)", "const (\n  a = iota\n  b\n)");
toggle.refused("go", "‸var (a int b int)", "the code has a syntax error");
toggle.toggles("go", "‸var a = []struct{ b int }{{1}}", "var a = []struct{ b int }{\n  {1},\n}");
