import assert from "node:assert/strict";
import { inspect } from "../../denops/sprig/app/inspect.ts";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { at, labels, marked, workspaceFor } from "../support/engine.ts";

const says = (label: string) => () => [{ label, prefix: "" }];
const [comment, string, other] = ["comment", "string", "other"].map(says);

function chooses(name: string, completion: unknown, cases: [string, string, string][]) {
  Deno.test(name, async () => {
    for (const [filetype, text, expected] of cases) {
      assert.deepEqual(await labels(filetype, text, { config: { completion } }), [expected], text);
    }
  });
}

for (
  const [form, table] of Object.entries({
    "a node type": { comment, string },
    "a query": { "(comment) @c": comment, "(string) @s": string },
    "a query with no capture": { "(comment)": comment, "(string)": string },
    "a capture": { "(comment) @c (string) @s": { c: comment, s: string } },
  })
) {
  chooses(`${form} selects at the edges of comments and strings`, {
    default: { ...table, default: other },
  }, [
    ["python", "x = 1 # note‸", "comment"],
    ["python", "x = 1 #‸", "comment"],
    ["python", "x = 1 ‸# note", "other"],
    ["python", "# note\n‸", "other"],
    ["python", "# (note)‸", "comment"],
    ["python", "x = 'a‸'", "string"],
    ["python", "x = '‸'", "string"],
    ["python", "x = 'a'‸", "other"],
    ["python", "x = ‸'a'", "other"],
    ["python", "x = open('./a‸\ny = 2", "string"],
    ["python", "x = '‸", "string"],
    ["python", 'def f():\n    """doc\n    more‸\n', "string"],
    ["javascript", "f(a) /* note */‸", "other"],
    ["javascript", "f(a) /* note‸ */", "comment"],
    ["javascript", "/* note\n * more‸\nf()", "comment"],
    ["javascript", 'f("a‸);', "string"],
    ["javascript", "f(1); // it's‸", "comment"],
    ["lua", "print('a‸", "string"],
    ["lua", "-- note‸", "comment"],
  ]);
}

chooses("comment and string stand for each language's own node types", {
  default: { comment, string, default: other },
}, [
  ["rust", "fn f() {} // note‸", "comment"],
  ["rust", "/// note‸\nfn f() {}", "comment"],
  ["rust", "// note\n‸fn f() {}", "other"],
  ["rust", "fn f<'a>(x: &'a st‸) {}", "other"],
  ["java", "class A { /* note‸ */ }", "comment"],
  ["c", 'void f() { puts("a‸\n}', "string"],
  ["go", "package a\nvar s = `a‸`", "string"],
  ["ruby", 'puts "a‸', "string"],
  ["php", '<?php echo "a‸', "string"],
  ["lua", '"s".pri‸', "other"],
  ["lua", "local function f()\n  if a then\n    'file'.par‸\n  end\nend", "other"],
  ["html", "<p>it's <a href='a‸", "string"],
  ["lua", 'x = "a" .. "b‸', "string"],
  ["cs", 'class A { string s = "a‸ }', "string"],
]);

chooses("ancestors count, and the innermost match wins", {
  python: { function_definition: says("function"), argument_list: says("call"), default: other },
}, [
  ["python", "def f():\n    x = ab‸", "function"],
  ["python", "def f():\n    g(ab‸)", "call"],
  ["python", "def f():\n    g(ab‸", "call"],
  ["python", "def f():\n    g(ab)‸", "function"],
  ["python", "def f():\n    x = 1\n    ‸", "function"],
  ["python", "def f():\n    pass\n‸", "other"],
  ["python", "def f():\n    pass\nx‸", "other"],
]);

chooses("a half-typed statement selects as the whole one does", {
  python: {
    "(import_from_statement module_name: (_) @module) (string) @text": {
      module: says("module"),
      text: string,
    },
    default: other,
  },
}, [
  ["python", "from os.pa‸ import x", "module"],
  ["python", "from os.pa‸", "module"],
  ["python", "from os.‸", "module"],
  ["python", "from ‸", "module"],
  ["python", "from os import pa‸", "other"],
]);

chooses("a filetype's own table comes before the default one", {
  default: { comment, default: other },
  python: { string },
  lua: says("lua"),
  sh: says("shell"),
}, [
  ["python", "'a‸'", "string"],
  ["python", "# a‸", "comment"],
  ["lua", "-- a‸", "lua"],
  ["bash", "a‸", "shell"],
  ["lua.love", "a‸", "lua"],
  ["cobol", "a‸", "other"],
  ["", "a‸", "other"],
]);

Deno.test("a tie goes to the longer key, whatever the order of the table", async () => {
  const entries = [["identifier", says("type")], [
    "(call function: (_) @f)",
    says("query"),
  ]] as const;
  for (const ordered of [entries, entries.toReversed()]) {
    const config = { completion: { python: Object.fromEntries(ordered) } };
    assert.deepEqual(await labels("python", "ab‸()", { config }), ["query"]);
  }
});

Deno.test("predicates decide, and a capture that starts with _ only helps", async () => {
  const query = '(call function: (_) @_f arguments: (_ (string) @s) (#eq? @_f "open"))';
  const config = { completion: { python: { [query]: says("path"), default: other } } };
  assert.deepEqual(await labels("python", "open('a‸')", { config }), ["path"]);
  assert.deepEqual(await labels("python", "open‸('a')", { config }), ["other"]);
  assert.deepEqual(await labels("python", "print('a‸')", { config }), ["other"]);
});

Deno.test("inspect names the nodes, the rule and the pipeline", async () => {
  const config = { completion: { python: { "(string) @s": ["combine", "path", "none"] } } };
  const lines = await at("python", "x = 'a‸'", inspect, { config });
  assert(lines.includes("  string @s, from 1:5"), lines.join("\n"));
  assert(lines.includes('Rule: completion.python["(string) @s"]'));
  assert(lines.includes('Pipeline: ["combine","path","none"]'));
});

Deno.test("key by key, the region is what it is in a document that is opened there", async () => {
  const lines = {
    python: `x = rows.if f"a{b.c}d" + r'e.f' # g.h`,
    javascript: "a.b(`c${d.e}f`, /g.h/i, 1.5) /* j.k */ l.m // n",
    ruby: "a.b ?c, :d, %w[e f], g.h # i",
    lua: "a.b..c [[d.e]] f.g --h.i",
    rust: `a.b::<'c>(r#"d.e"#, b'f') // g`,
  };
  const workspace = await workspaceFor();
  for (const [filetype, line] of Object.entries(lines)) {
    const { document } = marked(filetype, "‸");
    for (let character = 1; character <= line.length; character++) {
      const typed = line.slice(0, character);
      document.splice(0, 1, [typed]);
      const region = ({ tree }) => tree.region;
      assert.equal(
        await workspace.at(document, { line: 0, character }, detachedCall(), region),
        await at(filetype, `${typed}‸`, region),
        typed,
      );
    }
    document.close();
  }
});
