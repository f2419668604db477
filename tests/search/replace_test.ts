import assert from "node:assert/strict";
import { prints, refuses, rewrites, search } from "./support.ts";

const CALL = "(call function: (_) @f arguments: (_ . (_) @x .)) @call";

rewrites("identifier | filter(eq(a)) | replace(b)", "a.py", "a = a + aa  # a", "b = b + aa  # a");
rewrites(`${CALL} | replace("@x.@f()")`, "a.py", "y = f(g(h(é)))", "y = é.h().g().f()");
rewrites(`${CALL} | replace("@f(@x, @x)")`, "a.py", "f(g(1))", "f(g(1, 1), g(1, 1))");
rewrites(`${CALL} | replace("@{f}_all(@x)")`, "a.py", "f(1)", "f_all(1)");
rewrites(`${CALL} | @f | replace(g)`, "a.py", "f(1)", "g(1)");
rewrites('string | replace("_(@match)")', "a.py", 'x = "$& @match \\1"', 'x = _("$& @match \\1")');
rewrites(
  'function_definition | replace("@@cache\\n@match")',
  "a.py",
  "def f(): pass",
  "@cache\ndef f(): pass",
);
rewrites('comment | replace("")', "a.c", "int a;/* x */", "int a;");
rewrites(
  'for_statement | replace("if ok:\\n\\t@match")',
  "a.py",
  'def f():\n  for x in y:\n    say("""\n  as is""")',
  'def f():\n  if ok:\n    for x in y:\n      say("""\n  as is""")',
);
// The error that the file has already is no reason to refuse.
rewrites("number_literal | replace(2)", "a.c", "int a = 1;\nint (;", "int a = 2;\nint (;");

refuses('integer | replace("(@match")', "a.py", "a = b\nc = 1", /line 2 would add a syntax error/);
refuses('(list (integer) @n) @list | replace("@n")', "a.py", "[1, 2]", /in several ways/);

Deno.test("two captures side by side need a choice", () =>
  assert.rejects(
    search("(pair key: (_) @k value: (_) @v) | replace(x)", { "a.py": "{1: 2}" }),
    /@k or @v/,
  ));

Deno.test("a refusal in one file leaves the others to be changed", async () => {
  const notes = [];
  const files = { "a.py": "x = y", "b.js": "x = y" };
  const results = await search('identifier | filter(eq(y)) | replace("y ?? 0")', files, { notes });
  assert.deepEqual(results.map(({ text }) => text), ["x = y ?? 0"]);
  assert.match(notes[0], /^a\.py is left as it was/);
});

rewrites(
  "[(true) (false)] | action(toggle_boolean)",
  "a.py",
  "f(True, False)\n\nTrue",
  "f(False, True)\n\nFalse",
);
rewrites("comparison_operator | action(toggle_operator)", "a.py", "(a == b) != c", "(a != b) == c");
rewrites("identifier | action(cycle_case)", "a.py", "my_a = my_a", "MyA = MyA");
rewrites(
  "list | action(split)",
  "a.py",
  "x = [[1], 2]\ny = [3]",
  "x = [\n    [\n        1,\n    ],\n    2,\n]\ny = [\n    3,\n]",
);
rewrites(
  "list | action(join)",
  "a.py",
  "x = [\n    [\n        1,\n    ],\n    2,\n]\ny = 1",
  "x = [[1], 2]\ny = 1",
);
refuses(
  "list | action(join)",
  "a.py",
  "x = [\n    1,  # one\n]",
  /^a\.py:1: join is refused: .*comment/,
);

const DOUBLE = '(call function: (_) @_f arguments: (_ (_) @a .) (#eq? @_f "double")) @call';
const LOSSY = "double(  # why\n  a)";

rewrites(`${DOUBLE} | rewrite("@a * 2")`, "a.py", "double(a + b)\ndouble(c)", "(a + b) * 2\nc * 2");
rewrites(`${DOUBLE} | rewrite("@a * 2")`, "a.py", "y = 1 / double(a)", "y = 1 / (a * 2)");
rewrites(`${DOUBLE} | rewrite("@a + 2")`, "a.py", "double(3 * double(a))", "3 * (a + 2) + 2");
rewrites(`${DOUBLE} | rewrite('f("@a", @{a}_x)')`, "a.py", "double(a.b)", 'f("a.b", a.b_x)');
refuses(`${DOUBLE} | rewrite("@a * 2")`, "a.py", LOSSY, /^a\.py:1: rewrite is refused: a comment/);
refuses(`${DOUBLE} | rewrite("@a *")`, "a.py", "double(a)", /syntax error/);
const TWICE = 'expression_statement | rewrite("@match log();")';
rewrites(TWICE, "a.js", "if (a) { f(); }", "if (a) { f(); log(); }");
refuses(TWICE, "a.js", "if (a) f();", /read differently/);

Deno.test("replace stays textual, and notes each place that rewrite would mend or refuse", async () => {
  const notes = [];
  const files = { "a.py": `double(a + b)\ndouble(c)\n${LOSSY}` };
  const [{ text }] = await search(`${DOUBLE} | replace("@a * 2")`, files, { notes });
  assert.equal(text, "a + b * 2\nc * 2\na * 2");
  assert.equal(notes.length, 2);
  assert.match(notes[0], /^a\.py:1: .*parentheses/);
  assert.match(notes[1], /^a\.py:3: .*comment/);
});

const FENCED = "# é\n> ```python\n> y = double(a + b)\n> ```";
prints(`${DOUBLE} | @a`, { "a.md": FENCED }, "a.md:3:14:a + b");
rewrites(
  `${DOUBLE} | rewrite("@a * 2")`,
  "a.md",
  FENCED,
  "# é\n> ```python\n> y = (a + b) * 2\n> ```",
);
rewrites(
  "array | action(split)",
  "a.html",
  "<p>[1]</p>\n<script>\n  f([1]);\n</script>",
  "<p>[1]</p>\n<script>\n  f([\n    1,\n  ]);\n</script>",
);
rewrites(
  "number | replace(2)",
  "a.md",
  "```html\n<script>f(1)</script>\n```",
  "```html\n<script>f(2)</script>\n```",
);
