import assert from "node:assert/strict";
import { withCloserMark } from "../../denops/sprig/punctuation/closers.ts";
import { finish } from "../../denops/sprig/punctuation/finish.ts";
import { accepted, applied, at, offers } from "../support/engine.ts";
import { startLsp, withEdits } from "../support/lsp.ts";
import { scratch } from "../support/scratch.ts";
import { table, typed } from "./support.ts";

table("the menu offers the mark that is due", {
  c: [
    ["int f(int x) {\n  return x‸\n}", "int f(int x) {\n  return x;‸\n}"],
    ["void f(void) { g()‸ // why\n}", "void f(void) { g();‸ // why\n}"],
    ["void f(void) { g()‸ }", "void f(void) { g();‸ }"],
    ["void f(void) {\n  g(a‸\n}", undefined],
    ["void f(void) {\n  g()‸;\n}", undefined],
    ["void f(void) {\n  g(); // h()‸\n}", undefined],
  ],
  javascript: [["f()‸", "f();‸"], ["const a = 1\nf()‸", undefined]],
  python: [["if a‸", "if a:‸"], ["a = 1‸", undefined]],
  rust: [["fn f() -> u8 {\n  1‸\n}", undefined]],
  json: [["[\n  1‸\n]", "[\n  1,‸\n]"]],
}, async (filetype, [text, expected]) => {
  const offer = (await offers(filetype, text!)).find(({ source }) => source === "punctuation");
  return [offer && accepted(text!, offer), expected];
});

Deno.test("a user's queries add to the rules, in sprig's form and in tree-setter's", async () => {
  using work = scratch({
    "queries/c/sprig-punctuation.scm": "; extends\n(return_statement) @skip",
    "queries/lua/sprig-punctuation.scm": "; extends\n(function_call) @semicolon",
    "queries/python/tsetter.scm": `
      ((expression_statement (identifier) @double_points) (#eq? @double_points "block"))
      ((identifier) @skip (#lua-match? @skip "^quiet"))
      (expression_statement (call) @equals)`,
    "queries/go/tsetter.scm": "(short_var_declaration) @semicolon",
  });
  for (
    const [filetype, text, keys, expected] of [
      ["c", "int f() {\ng()‸", "\nreturn 1\n", "int f() {\ng();\nreturn 1\n"],
      ["lua", "f()‸", "\n", "f();\n"],
      ["python", "block‸", "\nif quiet\nif a\nf() ", "block:\nif quiet\nif a:\nf() = "],
      ["go", "func f() {\na := 1‸\n}", "\n", "func f() {\na := 1;\n\n}"],
    ]
  ) assert.equal(await typed(filetype, text, keys, { runtimepath: [work.path] }), expected);
});

Deno.test("LSP formats on Enter and Space, by filetype, and takes a mark back", async () => {
  await using client = await startLsp({
    punctuation: { on_enter: { default: true, go: false }, on_space: ["python"] },
  });
  const format = (params: object, ch: string) =>
    client.request("textDocument/onTypeFormatting", { ...params, ch, options: {} });
  for (
    const [language, text, ch, expected] of [
      ["python", "def brew(leaf)\n‸", "\n", "def brew(leaf):\n    "],
      ["python", "if a:\n  if b\n  ‸", "\n", "if a:\n  if b:\n    "],
      ["python", "width ‸", " ", "width = "],
      ["c", "int a = 1 // é\n// ‸", "\n", "int a = 1; // é\n// "],
      ["c", "int a = 1\n‸+ 2", "\n", "int a = 1\n+ 2"],
      ["c", "int a ‸", " ", "int a "],
      ["go", "var a = T{\n\t1\n\t‸\n}", "\n", "var a = T{\n\t1\n\t\n}"],
    ]
  ) assert.equal(withEdits(text, await format(await client.open(language, text), ch)), expected);

  const params = await client.open("java", "class A { int n = a.b()\n‸\n}");
  const [{ range, newText }] = await format(params, "\n");
  await client.notify("textDocument/didChange", {
    textDocument: { ...params.textDocument, version: 2 },
    contentChanges: [
      { range, text: newText },
      { range: { start: params.position, end: params.position }, text: "." },
    ],
  });
  const edits = await format({ ...params, position: { line: 1, character: 1 } }, ".");
  assert.equal(withEdits("class A { int n = a.b();\n.\n}", edits), "class A { int n = a.b()\n.\n}");
});

Deno.test("LSP closes blocks, moves a semicolon, and offers finish as a code action", async () => {
  await using client = await startLsp({ punctuation: true });
  for (
    const [language, text, ch, expected] of [
      ["lua", "if a then\n  ‸\nb()", "\n", "if a then\n  \nend\nb()"],
      ["ruby", "def f\n  ‸", "\n", "def f\n  \nend"],
      ["c", "struct s {\n  ‸\n}", "\n", "struct s {\n  \n};"],
      ["c", "int a = g(b;‸)", ";", "int a = g(b);"],
      ["python", "width ‸", " ", "width "],
    ]
  ) {
    const params = { ...await client.open(language, text), ch, options: {} };
    assert.equal(
      withEdits(text, await client.request("textDocument/onTypeFormatting", params)),
      expected,
    );
  }

  for (const [text, expected] of [["int a = g(b‸", ["int a = g(b);"]], ["int a‸;", []]] as const) {
    const { textDocument, position } = await client.open("c", text);
    const actions = await client.request("textDocument/codeAction", {
      textDocument,
      range: { start: position, end: position },
      context: { diagnostics: [], only: ["refactor.rewrite.finish"] },
    });
    const results = actions.map(({ edit }) => withEdits(text, edit.changes[textDocument.uri]));
    assert.deepEqual(results, expected);
  }
});

Deno.test("the style option decides on semicolons and braces", async () => {
  const style = (chosen: object) => ({ config: { style: { default: chosen } } });
  assert.equal(
    await typed("javascript", "a()\nb()‸", "\n", style({ semicolons: true })),
    "a()\nb();\n",
  );
  assert.equal(
    await typed("javascript", "a();\nb()‸", "\n", style({ semicolons: false })),
    "a();\nb()\n",
  );
  assert.equal(await typed("c", "int a‸", "\n", style({ semicolons: false })), "int a;\n");
  const finished = await at(
    "c",
    "int f(‸",
    (place) => applied(place.document, finish(place)!),
    style({ braces: "own_line" }),
  );
  assert.equal(finished, "int f()\n{\n    ‸\n}");
});

table("a template's last closer gets its semicolon", {
  rust: [
    [
      "fn f() {\n    let y = ‸\n}",
      "match x {\n    }",
      "fn f() {\n    let y = match x {\n    };\n}",
    ],
    [
      "fn f() {\n    g(‸)\n    h();\n}",
      "match x {\n    }",
      "fn f() {\n    g(match x {\n    });\n    h();\n}",
    ],
    [
      "fn f() {\n    let y = ‸;\n}",
      "match x {\n    }",
      "fn f() {\n    let y = match x {\n    };\n}",
    ],
    ["fn f() {\n    ‸\n}", "match x {\n    }", "fn f() {\n    match x {\n    }\n}"],
  ],
}, async (filetype, [before, text, expected]) => [
  await at(filetype, before, (place) => {
    const edit = { range: { start: place.position, end: place.position }, text };
    return applied(place.document, withCloserMark(place, edit)).replace("‸", "");
  }),
  expected,
]);
