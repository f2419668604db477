import assert from "node:assert/strict";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import {
  accepted,
  everywhere,
  labels,
  offers,
  offersIn,
  seeded,
  workspaceFor,
} from "../support/engine.ts";
import { startLsp } from "../support/lsp.ts";
import { CASES } from "./symbols_cases.ts";

const MARKS = /[①-⑨]/g;

for (const [filetype, [text, ...expected]] of Object.entries(CASES)) {
  // Blank lines make the window leave the other lines out.
  for (const gap of [1, 30]) {
    Deno.test(`symbols are those in scope in ${filetype}, ${gap} lines apart`, async () => {
      assert.equal(text.match(MARKS)!.length, expected.length);
      for (const [at, mark] of text.match(MARKS)!.entries()) {
        const typed = text.replace(mark, "‸zz").replace(MARKS, "zz").replaceAll(
          "\n",
          "\n".repeat(gap),
        );
        const items = await offers(filetype, typed, {
          config: everywhere("symbols"),
          manual: true,
        });
        const names = expected[at].split(" ");
        const actual = items.map(({ label, kind }) =>
          names.some((name) => name.startsWith(`${label}:`)) ? `${label}:${kind}` : label
        );
        assert.equal(
          actual.sort().join(" "),
          names.sort().join(" "),
          `${mark}: ${actual.join(" ")}`,
        );
      }
    });
  }
}

const names = async (filetype: string, text: string, options = {}) =>
  (await labels(filetype, text, { config: everywhere(["symbols", options]) })).join(" ");

Deno.test("symbols come innermost scope first, then nearest first, and each once", async () => {
  const text =
    "int n1, n2;\nint n3;\nvoid f(int n4) {\n  int n2;\n  { int n5; }\n  int n6;\n  n‸\n}";
  assert.equal(await names("c", text), "n6 n2 n4 n3 n1");
  assert.equal(await names("c", text, { limit: 2 }), "n6 n2");
  assert.equal(await names("c", text, { kinds: ["parameter"] }), "n4");
});

Deno.test("symbols hold in code that is not finished", async () => {
  const cases = {
    c: "void g(int nx) {}\nvoid f(int n1) {\n  int n2;\n  if (n‸",
    cpp: "void g(int nx) {}\nvoid f(int n1) {\n  auto n2 = 1;\n  out << n‸\n  g(1);\n}",
    cs: "class A {\n  void G(int nx) {}\n  void F(int n1) {\n    var n2 = 1;\n    G(n‸",
    go: "package p\nfunc g(nx int) {}\nfunc f(n1 int) {\n\tn2 := 1\n\tif n‸\n}",
    java: "class A {\n  void g(int nx) {}\n  void f(int n1) {\n    int n2;\n    n‸\n  }\n}",
    javascript: "function g(nx) {}\nfunction f(n1) {\n  let n2;\n  g(`${n‸",
    lua: "function g(nx) end\nfunction f(n1)\n  local n2\n  if n‸",
    python: "def g(nx): pass\ndef f(n1):\n    n2 = 1\n\n    for x in n‸\ndef h(ny): pass",
    ruby: "def g(nx) end\ndef f(n1)\n  n2 = 1\n  g(n‸",
    rust: "fn g(nx: u8) {}\nfn f(n1: u8) {\n    let n2 = 1;\n    match n‸\n}",
    typescript: "function g(nx: X) {}\nfunction f(n1: X) {\n  let n2;\n  g({ a: [n‸\n}",
  };
  for (const [filetype, text] of Object.entries(cases)) {
    assert.equal(await names(filetype, text), "n2 n1", filetype);
    const below = text.replace(/^(?!package)/m, "\n".repeat(50));
    assert.equal(await names(filetype, below), "n2 n1", `${filetype}, in a window`);
  }
  const long = `<?php class A { function f() {\n$name = 1;\n${
    "if (a()) {\ng();\n}\n".repeat(30)
  }$n‸`;
  assert.equal(await names("php", long), "$name");
  assert.equal(await names("python", "def f(n1):\n    n2 = 1\nn3 = 1\nn‸"), "n3");
  assert.equal(await names("lua", "function f(n1)\n  local n2\nend\nlocal n3\nn‸"), "n3");
});

Deno.test("symbols wait for a letter, and keep members for after an access", async () => {
  const text = "struct s { int size; };\nvoid f(struct s *side) { ";
  assert.equal(await names("c", `${text}‸`), "");
  assert.equal(await names("c", `${text}si‸`), "side");
  assert.equal(await names("c", `${text}side->\n  si‸`), "size");
  assert.equal(await names("c", `${text}// So.\n  si‸`), "side");
  assert.equal(await names("c", `${text}side->si‸`, { members: false }), "");
});

Deno.test("symbols replace a sigil, and follow embedded code", async () => {
  for (
    const [filetype, text, name] of [
      ["ruby", "def a\n  @size = 1\n  @s‸\nend", "@s"],
      ["php", "<?php $size = 1; echo $s‸", "$s"],
      ["javascript", "class A { #size; f() { this.#s‸ } }", "#s"],
      ["markdown", "```python\nsize = 1\ns‸\n```\n```c\nint side;\n```", "s"],
    ]
  ) {
    const items = await offers(filetype, text, { config: everywhere("defaults.symbols") });
    assert.deepEqual(items.map((item) => accepted(text, item)), [
      text.replace(`${name}‸`, () => `${name}ize‸`),
    ]);
  }
});

async function menu(workspace: Workspace, document: Document, line: number) {
  const position = { line, character: document.line(line).length };
  const found = await offersIn(workspace, document, position);
  return found!.map(({ label }) => label).sort();
}

Deno.test("a new name stays in scope when a line is added above it", async () => {
  const workspace = await workspaceFor({ config: everywhere("symbols") });
  const lines = ["void f() {", ...Array(90).fill("  g();"), "  n", "}"];
  const document = new Document(lines, { filetype: "c" });
  const offered = () => menu(workspace, document, document.lines.length - 2);
  assert.deepEqual(await offered(), []);
  document.splice(40, 40, ["  int n1;"]);
  assert.deepEqual(await offered(), ["n1"]);
  document.splice(10, 10, ["  int n2;"]);
  assert.deepEqual(await offered(), ["n1", "n2"]);
  document.splice(10, 12, []);
  assert.deepEqual(await offered(), ["n1"]);
  document.close();
});

Deno.test("symbols follow random edits as a fresh reading does", async () => {
  const random = seeded(5);
  const workspace = await workspaceFor({ config: everywhere(["symbols", { limit: 1000 }]) });
  const lines = Array.from({ length: 12 }, (_, n) => [
    `int f${n}(int p${n}) {`,
    ...Array.from({ length: 12 }, (_, m) => `  int v${n}_${m};`),
    "}",
  ]);
  const document = new Document(lines.flat(), { filetype: "c" });
  for (let round = 0; round < 80; round++) {
    const row = random(document.lines.length);
    const removed = Number(document.line(row).endsWith(";") && random(2) === 0);
    document.splice(row, row + removed, removed && random(2) ? [] : [`  int w${round};`]);
    if (random(10) === 0) {
      await Scope.run(async (scope) =>
        void await (await workspace.syntaxOf(document))!.whole(scope)
      );
    }
    const [line, fresh] = [
      random(document.lines.length),
      new Document(document.lines, document.options),
    ];
    assert.deepEqual(
      await menu(workspace, document, line),
      await menu(workspace, fresh, line),
      `round ${round}`,
    );
    fresh.close();
  }
  document.close();
});

Deno.test("symbols are in the language server's default pipeline, with their kinds", async () => {
  await using client = await startLsp();
  const params = await client.open("python", "def total(): pass\ndef f(tokens):\n    return to‸");
  const { items } = await client.request("textDocument/completion", params);
  const found = items.filter(({ data }) => data.source === "symbols");
  assert.deepEqual(found.map(({ label, kind }) => [label, kind]), [["tokens", 6], ["total", 3]]);
});
