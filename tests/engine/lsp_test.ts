import assert from "node:assert/strict";
import { toSnippet } from "../../denops/sprig/hosts/lsp/snippet.ts";
import { guessIndentation } from "../../denops/sprig/text/indentation.ts";
import { startLsp, withEdits } from "../support/lsp.ts";

const SNIPPETS = { textDocument: { completion: { completionItem: { snippetSupport: true } } } };

type Client = Awaited<ReturnType<typeof startLsp>>;

async function itemAt(client: Client, params: unknown, source: string, label: string) {
  const { items } = await client.request("textDocument/completion", params);
  const item = items.find((each: { label: string; data: { source: string } }) =>
    each.label === label && each.data.source === source
  );
  assert(item, `no ${label} in ${JSON.stringify(items)}`);
  assert.equal(item.textEdit.range.start.line, item.textEdit.range.end.line);
  return { item, edits: [item.textEdit, ...item.additionalTextEdits ?? []] };
}

Deno.test("an LSP item's edits give the whole result", async () => {
  await using client = await startLsp();
  for (
    const [language, text, source, label, expected] of [
      ["python", "def f():\n  rows.if‸", "postfix", "if", "def f():\n  if rows:\n    "],
      ["python", "f('🌱', größe.no‸)", "postfix", "not", "f('🌱', not größe)"],
      ["python", "if a:\r\n\tb.if‸\r\n", "postfix", "if", "if a:\r\n\tif b:\r\n\t\t\r\n"],
      ["python", "x = (a\n  .b).par‸", "postfix", "par", "x = ((a\n  .b))"],
      ["c", "int f(int x) {\n  return x‸\n}", "punctuation", ";", "int f(int x) {\n  return x;\n}"],
      ["python", "x = Tr‸ue", "actions", "toggle_boolean", "x = False"],
      ["text", "marigold ma‸", "buffer", "marigold", "marigold marigold"],
    ]
  ) {
    const { edits } = await itemAt(client, await client.open(language, text), source, label);
    assert.equal(withEdits(text, edits), expected);
  }
  assert.deepEqual(client.messages, []);
});

Deno.test("LSP sync is incremental, and a snippet is dedented for the client", async () => {
  await using client = await startLsp({ completion: { default: "postfix" }, nope: 1 }, SNIPPETS);
  const { textDocument } = await client.open("c", "void f() {\n  ‸\n}");
  const start = { line: 1, character: 2 };
  await client.notify("textDocument/didChange", {
    textDocument: { ...textDocument, version: 2 },
    contentChanges: [{ range: { start, end: start }, text: "g();\n  ok.if" }],
  });
  const position = { line: 2, character: 7 };
  const { item } = await itemAt(client, { textDocument, position }, "postfix", "if");
  assert.deepEqual([item.insertTextFormat, item.textEdit.newText], [2, "if (ok) {\n  $0\n\\}"]);
  assert.match(client.messages.join(), /^sprig: nope: unknown key/);
});

Deno.test("a snippet escapes the buffer's text, and keeps stops, mirrors and choices", () => {
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
  const stops = [
    { index: 1, start: 0, end: 3 },
    { index: 2, start: 2, end: 3 },
    { index: 3, start: 8, end: 9, choices: ["x", "y,z"] },
  ];
  assert.equal(
    toSnippet({ range, text: "a b $\\} x 1", stops, cursor: 10 }, ""),
    "${1:a ${2:b}} \\$\\\\\\} ${3|x,y\\,z|} ${0}1",
  );
  assert.equal(toSnippet({ range, text: "f(`a\nb`)", cursor: 0 }, "  "), undefined);
});

Deno.test("indentation is read from the document", () => {
  const width = (text: string) => {
    const guess = guessIndentation(text.split("\n"));
    return guess?.expandtab === false ? "tab" : guess?.shiftwidth;
  };
  assert.equal(width("/*\n * a\n */\nf(a,\n  b) {\n    c;\n}"), 4);
  assert.equal(width("a {\n\tb {\n\t\tc\n\t}\n}"), "tab");
  assert.equal(width("a:\n  b:\n    c"), 2);
  assert.equal(width("a\nb"), undefined);
});
