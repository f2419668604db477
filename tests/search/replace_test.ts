import assert from "node:assert/strict";
import { refuses, rewrites, search } from "./support.ts";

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
