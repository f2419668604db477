import assert from "node:assert/strict";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import {
  accepted,
  everywhere,
  labels,
  marked,
  offers,
  offersIn,
  workspaceFor,
} from "../support/engine.ts";

const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});
const answer = (result: unknown, encoding = "utf-16") => [
  { server: { encoding, resolves: false }, result: JSON.stringify(result) },
];
const serving = (result: unknown, encoding?: string) => ({
  config: everywhere("defaults.lsp"),
  ask: () => answer(result, encoding),
});
const after = async (text: string, result: unknown, encoding?: string, filetype = "text") =>
  accepted(text, (await offers(filetype, text, serving(result, encoding)))[0]);

Deno.test("lsp keeps the server's order, and its overloads", async () => {
  const items = [
    { label: " sum(a, b)", filterText: "sum", sortText: "2" },
    { label: "sum", labelDetails: { detail: "(a)" }, sortText: "1" },
    { label: "other" },
    { label: 7 },
  ];
  assert.deepEqual(await labels("text", "su‸", serving(items)), ["sum(a)", "sum(a, b)"]);
  assert.deepEqual(await labels("text", "su‸", serving(null)), []);
});

Deno.test("lsp passes over a range that lacks the cursor", async () => {
  const textEdit = { range: range(0, 1, 1), newText: "size" };
  assert.equal(await after("keep si‸", [{ label: "size", textEdit }]), "keep size‸");
});

Deno.test("lsp counts columns as the server does", async () => {
  for (const [encoding, at] of [["utf-8", 7], ["utf-16", 4], ["utf-32", 3]] as const) {
    const textEdit = { range: range(0, at, at + 4), newText: "-size" };
    assert.equal(
      await after("é😀 -s‸iz;", [{ label: "-size", textEdit }], encoding),
      "é😀 -size‸;",
    );
  }
});

Deno.test("lsp applies snippets, defaults and edits that reach before the keyword", async () => {
  const list = {
    itemDefaults: {
      insertTextFormat: 2,
      editRange: { insert: range(0, 3, 6), replace: range(0, 3, 7) },
    },
    items: [{ label: "size", textEditText: "->size(${1:n})\r\n\t$0" }],
  };
  assert.equal(await after("  p.si‸x", list), "  p->size(n‸)\n      x");
  const textEdit = { range: range(1, 2, 4), newText: "size($1)" };
  const item = { label: "size", textEdit, insertTextFormat: 2 };
  assert.equal(
    await after("> ```c\n> si‸\n> ```", [item], "utf-16", "markdown"),
    "> ```c\n> size(‸)\n> ```",
  );
});

Deno.test("lsp makes additional edits, but none that would overlap", async () => {
  const additionalTextEdits = [
    { range: range(0, 0, 0), newText: "use a;\n" },
    { range: range(0, 0, 0), newText: "use b;\n" },
    { range: range(1, 2, 4), newText: "garbled" },
    { range: range(1, 0, 2), newText: "" },
    { range: range(2, 0, 0), newText: "end\n" },
  ];
  assert.equal(
    await after("top\nx.si‸;", [{ label: "size", additionalTextEdits }]),
    "use a;\nuse b;\ntop\nsize‸;\nend",
  );
});

Deno.test("lsp asks again only if the list was incomplete, or more than the keyword changed", async () => {
  for (const [isIncomplete, expected] of [[false, [1, 1, 2]], [true, [1, 2, 3]]] as const) {
    const workspace = await workspaceFor({ config: everywhere("defaults.lsp") });
    const { document, position } = marked("text", "top\na.‸;");
    const [call, counts] = [detachedCall(), [] as number[]];
    let count = 0;
    call.ask = () => {
      count++;
      const textEdit = { range: range(1, 2, position.character), newText: "size()$0" };
      const items = [{ label: "size", textEdit, insertTextFormat: 2 }];
      return Promise.resolve(answer({ isIncomplete, items }) as never);
    };
    for (const letter of "siz") {
      if (letter === "z") document.splice(0, 1, ["changed"]);
      position.character = document.replace({ start: position, end: position }, letter).character;
      const found = await offersIn(workspace, document, position, { manual: false, call });
      assert.deepEqual(found![0].edit!.range, range(1, 2, position.character));
      counts.push(count);
    }
    assert.deepEqual(counts, expected);
  }
});
