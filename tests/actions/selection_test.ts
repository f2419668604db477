import assert from "node:assert/strict";
import { listOffers } from "../../denops/sprig/actions/offers.ts";
import { preview } from "../../denops/sprig/actions/preview.ts";
import { editorTest } from "../support/editor.ts";
import { startLsp, withEdits } from "../support/lsp.ts";
import { resultOf, selected } from "./refactoring.ts";

const KEYS = [
  "map ga <Plug>(sprig-action)",
  "xnoremap <expr> gv sprig#action#operator('extract_variable')",
  "imap <C-J> <Plug>(sprig-jump-next)",
];
const OWN = /^(extract_|inline_variable|rename_local)/;

const offers = (filetype: string, text: string) =>
  selected(
    filetype,
    text,
    async (place, selection) =>
      (await listOffers(place, { selection })).filter(({ action }) => OWN.test(action.name))
        .map(({ title, outcome }) => ({ title, preview: preview(place.document, outcome.edit) })),
  );
const titles = async (text: string) => (await offers("javascript", text)).map(({ title }) => title);

Deno.test("a refactoring of variables is listed on a name, or for a selection", async () => {
  const code = (body: string) => `function f(a) {\n  const b = a + 1;\n  ${body}\n}`;
  assert.deepEqual(await titles(code("g(‸b, b);")), ["Inline `b` in 2 places", "Rename `b`"]);
  assert.deepEqual(await titles(code("‸g(b, 2);")), []);
  assert.deepEqual(await titles(code("g(b, ‸2);")), []);
  assert.deepEqual(await titles(code("g(«b * 2»);")), ["Extract `b * 2` into a variable"]);
  assert.deepEqual(await titles(code("g(«b *» 2);")), []);
  assert.deepEqual(await titles(code("«g(b);\n  h();»")), ["Extract 2 statements into a function"]);
});

Deno.test("a preview has the changed lines, and only a few of those between", async () => {
  const text = "function f(a) {\n  const ‸b = a + 1;\n  g(1);\n  g(2);\n  g(3);\n  return b;\n}";
  const [{ preview }] = await offers("javascript", text);
  assert.deepEqual(preview, [
    "- const b = a + 1;",
    "  g(1);",
    "  g(2);",
    "  …",
    "- return b;",
    "+ return a + 1;",
  ]);
});

Deno.test("a selection reaches embedded code", async () => {
  assert.equal(
    await resultOf("extract_variable", "markdown", "# A\n\n```python\nf(«a + 1»)\n```"),
    "# A\n\n```python\nvalue = a + 1\nf(value)\n```",
  );
});

Deno.test("a code action takes the request's range as its selection", async () => {
  await using client = await startLsp();
  const text = "def f(a):\n    b = 1\n    g('😀', a + b )\n";
  const { textDocument } = await client.open("python", `‸${text}`);
  const results = async (from: number[], to: number[], only?: string[]) => {
    const [start, end] = [from, to].map(([line, character]) => ({ line, character }));
    const found = await client.request("textDocument/codeAction", {
      textDocument,
      range: { start, end },
      context: { diagnostics: [], only },
    });
    return Object.fromEntries(found.map(({ kind, edit }) => [
      kind.split(".").at(-1),
      withEdits(text, edit.changes[textDocument.uri]),
    ]));
  };
  const extracted = "def f(a):\n    b = 1\n    value = a + b\n    g('😀', value )\n";
  assert.equal((await results([2, 11], [2, 18])).extract_variable, extracted);
  assert.match((await results([2, 0], [3, 0])).extract_function, /^def _extracted\(a, b\):/);
  assert.equal((await results([2, 14], [2, 14])).extract_variable, undefined);
  assert.deepEqual(await results([2, 14], [2, 14], ["refactor.rewrite.extract_variable"]), {
    extract_variable: extracted,
  });
  assert.equal((await results([1, 4], [1, 4])).rename_local, undefined);
});

editorTest("keys, commands and functions take a Visual selection", async (editor) => {
  const expected = "é = 1\nsum = 1 + é\nf(sum, 2)";
  for (const keys of ["gv", ":Sprig action extract_variable<CR>", "ga1<CR>"]) {
    await editor.open(`a${keys.length}.py`, "é = 1\nf(‸1 + é, 2)");
    await editor.burst(`v4l${keys}`);
    await editor.expect("é = 1\nvalue = 1 + é\nf(value, 2)");
    await editor.type("sum<Esc>");
    await editor.expect(expected);
  }
  await editor.open("b.py", "def f(a):\n    ‸g(a)\n    h(a)");
  await editor.command("setlocal shiftwidth=4 expandtab");
  await editor.type("Vj<Cmd>let g:names = map(sprig#action#list(), 'v:val.name')<CR><Esc>");
  assert((await editor.eval("g:names")).includes("extract_function"));
  await editor.type(":2,3Sprig action extract_function<CR>");
  await editor.type("both<Esc>");
  await editor.expect("def both(a):\n    g(a)\n    h(a)\n\n\ndef f(a):\n    both(a)");
  await editor.type(":1,2Sprig split<CR>");
  assert.match((await editor.messages()).at(-1)!, /only "action" takes a range/);
}, { init: KEYS });

editorTest("a rename follows the typing, and takes no name that is in use", async (editor) => {
  const code = (name: string, mark = "") =>
    `function f(total) {\n  let ${name} = 1;\n  return ${name} + ${mark}${name} + total;\n}`;
  await editor.open("a.js", code("n", "‸"));
  await editor.type(":Sprig action rename_local<CR>");
  await editor.type("totals<Esc>");
  await editor.expect(code("totals"));
  for (const [at, keys] of ["total<Esc>", "total<C-J><Esc>", "return<Esc>"].entries()) {
    await editor.open(`b${at}.js`, code("n", "‸"));
    await editor.type(":Sprig action rename_local<CR>");
    await editor.type(keys);
    await editor.expect(code("n"));
    assert.match((await editor.messages()).at(-1)!, /is taken here, so the name is still `n`/);
  }
}, { init: KEYS });

editorTest("the chooser previews the marked action", async (editor) => {
  const shows = (text: string) =>
    editor.eventually(async () => (await editor.screen()).join("\n").includes(text), true);
  await editor.open("a.py", "‸True == a");
  await editor.burst("ga");
  await shows("+ False == a");
  await editor.burst("j");
  await shows("+ True != a");
  await editor.burst("<CR>");
  await editor.expect("True != a");
}, { init: KEYS });
