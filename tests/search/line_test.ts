import assert from "node:assert/strict";
import { completions } from "../../denops/sprig/search/complete.ts";
import { workspaceFor } from "../support/engine.ts";
import { prints, search } from "./support.ts";

const PY = { "a.py": 'say("é", "b")\nsay("é")\nstop(12, 3)' };
const MIXED = { "src/a.py": "a = 1 # p", "src/b.c": "int b = 2; // c", "tests/c.h": "int c = 3;" };

prints("string", PY, 'a.py:1:5:"é"', 'a.py:1:11:"b"', 'a.py:2:5:"é"');
prints("(integer) | map(text)", PY, "12", "3");
prints('(call function: (_) @f (#eq? @f "stop"))', PY, "a.py:3:1:stop");
prints('(identifier) @f (#not-eq? @f "say")', PY, "a.py:3:1:stop");
prints('(call function: (_) @_f (#eq? @_f "stop"))', PY, "a.py:3:1:stop(12, 3)");
prints('"," | count', PY, "2");
prints('((string) @s (#match? @s "b|c")) | count', PY, "1");
prints("module", PY, 'a.py:1:1:say("é", "b")');

prints("identifier in filetype(c) | map(text)", MIXED, "b", "c");
prints("identifier in extension(h, py) | map(text)", MIXED, "a", "c");
prints("identifier in path(src/) and not filetype(python) | map(text)", MIXED, "b");
prints("identifier in not (path(*.c) or path(*.py)) | map(text)", MIXED, "c");
prints("identifier in path(a.py) or path(src) and extension(c) | map(text)", MIXED, "a", "b");
prints("comment in any | map(language)", MIXED, "python", "c");
prints("number_literal | map(text)", MIXED, "2", "3");
prints("(number_literal) (integer) | map(text)", MIXED, "1", "2", "3");

prints(
  "string | group_by(text) | values | filter(count | ge(2)) | flatten | map(line)",
  PY,
  "1",
  "2",
);
prints("string | group_by(text) | filter_map(some_if(count | lt(2))) | keys", PY, '"b"');
prints("identifier | group_by(text) | map(count)", PY, "say: 2", "stop: 1");
prints("integer | filter(gt(4)) | map(text)", PY, "12");
prints("identifier | filter(not match(^sa) or line | eq(2)) | map(line)", PY, "2", "3");
prints("identifier | sort_by(text | count) | first | text", PY, "say");
prints(
  "(call function: (_) @f arguments: (_) @a) | @f | filter(@a | match(12)) | map(text)",
  PY,
  "stop",
);

Deno.test("dump has all that is known of a node", async () => {
  assert.deepEqual(
    JSON.parse((await search("integer | print(dump)", { "a.py": "é = 1" })).join("")),
    {
      path: "a.py",
      language: "python",
      capture: "match",
      type: "integer",
      text: "1",
      range: { start: { line: 0, character: 4 }, end: { line: 0, character: 5 } },
      captures: { match: "1" },
    },
  );
});

Deno.test("TypeScript gives parts as text, data or functions", async () => {
  const spec = {
    query: "identifier",
    buffers: ["not", ["filetype", "python"]],
    steps: [["group_by", (node) => node.text.toUpperCase()], "map(count)"],
  };
  assert.deepEqual(await search(spec, MIXED), new Map([["B", 1], ["C", 1]]));
  assert.equal(await search({ query: "comment", sink: (nodes) => nodes.length }, MIXED), 2);
});

for (
  const [marked, problem] of [
    ["‸", /expected a node type/],
    ["‸strin", /unknown node type 'strin' in python/],
    ["(call ‸name_: (_))", /unknown field/],
    ["‸(call (string) | count", /never closed/],
    ["string ‸count", /expected "in" or "\|"/],
    ["string in ‸filetyp(c)", /no way to choose buffers/],
    ["string | ‸cuont", /no step or sink. There are: filter/],
    ["string | filter(count‸", /expected "\)"/],
    ["string | ‸ge(2)", /inside filter/],
    ["string | ‸values", /takes groups, but got a list/],
    ["string | ‸print | count", /comes last/],
    ["string | ‸@name", /no capture @name/],
    ['string | replace("é ‸@name")', /no capture @name/],
    ["string | action(‸explode)", /no action. There are: .*split/],
    ["string | yank(‸=)", /a register/],
    ["string | ‸constructor(x)", /no step or sink/],
    ["string | Deno‸.exit(1)", /expected "\|"/],
  ]
) {
  Deno.test(`the error in ${marked} points at its column`, async () => {
    const [line, column] = [marked.replace("‸", ""), marked.indexOf("‸")];
    await assert.rejects(search(line, PY), ({ message }) => {
      assert.match(message, problem);
      assert(message.startsWith(`column ${column + 1}: `), message);
      assert(message.endsWith(`\n${line}\n${" ".repeat(column)}^`), message);
      return true;
    });
  });
}

Deno.test("completion offers what may come next", async () => {
  const workspace = await workspaceFor();
  const language = await workspace.languages.load("python");
  for (
    const [typed, words] of Object.entries({
      "function_": ["function_definition"],
      "(call argu": ["argument:", "arguments:"],
      "(call (#any": ["any-of?"],
      "string ": ["in", "|"],
      "string in not fi": ["filetype("],
      "string in filetype(ja": ["java", "javascript"],
      "string | gr": ["group_by("],
      "string | hi": ["highlight"],
      "string | filter(hi": [],
      "string | highlight(T": ["Todo"],
      "string | action(toggle_boo": ["toggle_boolean"],
      "(call) @call | @": ["@call"],
    })
  ) {
    const values = { highlight: ["Search", "Todo"] };
    assert.deepEqual(completions(typed, { workspace, language, values }).words, words, typed);
  }
});
