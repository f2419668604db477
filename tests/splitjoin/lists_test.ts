import { casesOf } from "../actions/support.ts";

const [split, join, toggle] = ["split", "join", "toggle"].map(casesOf);
const { toggles } = toggle;

toggles("javascript", "f‸(a, b)", "f‸(\n  a,\n  b,\n)");
toggles("javascript", "x = { a: ‸1, ...b }", "x = {\n  a: ‸1,\n  ...b,\n}");
toggles("javascript", '‸import { a } from "c"', '‸import {\n  a,\n} from "c"');
toggles("javascript", "f‸()", "f‸(\n)");
toggles("typescript", "interface ‸A { a: A; b(): B }", "interface A {\n  a: A;\n  b(): B;\n}");
toggles("typescript", "type A = ‸{ a: 1, b: 2 }", "type A = {\n  a: 1,\n  b: 2,\n}");
toggles("typescript", "let a: Map‸<A, B>", "let a: Map<\n  A,\n  B\n>");
toggles("python", 'x = ‸{"a": 1}', 'x = {\n  "a": 1,\n}');
toggles("python", "x = ‸[a for a in b if c]", "x = [\n  a\n  for a in b\n  if c\n]");
toggles("python", "from a import ‸b, c as d", "from a import (\n  ‸b,\n  c as d,\n)");
toggles("lua", "t = ‸{ 1, a = 2 }", "t = {\n  1,\n  a = 2,\n}");
toggles("ruby", "x = ‸%w(a b)", "x = %w(\n  a\n  b\n)");
toggles("ruby", "puts ‸a, b: 1", "puts a,\n  b: 1");
toggles("go", "var x = []T‸{{1}, {2}}", "var x = []T{\n  {1},\n  {2},\n}");
toggles("rust", "use a::‸{b, c};", "use a::{\n  b,\n  c,\n};");
toggles("c", "int ‸a[] = {1, 2};", "int a[] = {\n  1,\n  2,\n};");
toggles("cpp", "map‸<a, b> c;", "map<\n  a,\n  b\n> c;");
toggles("java", "enum ‸A { B, C }", "enum A {\n  B,\n  C,\n}");
toggles("cs", "var a = new B ‸{ C = 1 };", "var a = new B {\n  C = 1,\n};");
toggles("php", "<?php f‸($a, $b);", "<?php f(\n  $a,\n  $b\n);");
toggles("r", "f‸(a, b = 1)", "f(\n  a,\n  b = 1\n)");
toggles("sql", "‸select a, b from t where c;", "select\n  a,\n  b\nfrom t\nwhere c;");
toggles("json", '‸{ "a": [1], "b": 2 }', '{\n  "a": [1],\n  "b": 2\n}');
toggles("toml", "‸a = [1, 2]", "a = [\n  1,\n  2,\n]");
toggles("yaml", "- ‸a: [1, 2]", "- a: [\n    1,\n    2\n  ]");
toggles("scss", "@include a‸(b, c);", "@include a(\n  b,\n  c);");

join.gives(
  "sql",
  "create table birds ‸(\n  ring bigint,\n  song text\n);",
  "create table birds (ring bigint, song text);",
);
join.gives(
  "php",
  "<?php\n$tides = ‸[\n    'low' => 0.4,\n    'high' => 3.1,\n];",
  "<?php\n$tides = ['low' => 0.4, 'high' => 3.1];",
);
join.gives("javascript", "f‸(\n  g(`n: ${n.at(0)}`)\n)", "f(g(`n: ${n.at(0)}`))");
join.gives("python", "f‸(a + \\\n  b)", "f(a + b)");
join.gives("javascript", "f‸(a\n  .b(), 1\n  .c, [\n  2,\n])", "f(a.b(), 1 .c, [2])");
join.gives("typescript", "type A = ‸{\n  a: 1\n  b: 2\n}", "type A = { a: 1; b: 2 }");

// Which list is meant
split.gives("javascript", "f(‸g(a), b)", "f(\n  g(a),\n  b,\n)");
split.gives("javascript", "‸  f(a)", "  f(\n    a,\n  )");
split.gives("javascript", "a(b).‸c(d);", "a(b).c(\n  d,\n);");
split.gives("javascript", "f(a);‸", "f(\n  a,\n);‸");
split.gives("python", "f(a[‸0])", "f(\n  a[0],\n)");
split.gives("python", "def ‸f(a):\n  pass", "def f(\n  a,\n):\n  pass");
join.gives("javascript", "x = [\n  f(‸a),\n]", "x = [f(‸a)]");
split.gives("javascript", "‸export function f(a) { b }", "export function f(a) {\n  b\n}");
split.absent("javascript", "f([\n  ‸a,\n])");
join.absent("javascript", "f(‸a)");
toggle.absent("javascript", "‸a + b");

// Indentation
split.gives("javascript", "f(‸a, () => {\n  b\n})", "f(\n  a,\n  () => {\n    b\n  },\n)");
split.gives("c", "int a = f(‸b,\n          c, d);", "int a = f(\n  b,\n  c,\n  d\n);");
split.gives("go", "var (\n\ta = f(‸b)\n)", "var (\n\ta = f(\n\t\tb,\n\t)\n)", {
  expandtab: false,
  shiftwidth: 8,
});
split.gives("yaml", "a: ‸[b]", "a: [\n  b\n]", { expandtab: false, tabstop: 2 });
split.gives("javascript", "x = ‸[ a\n    , b\n    ]", "x = [\n  a,\n  b,\n]");
