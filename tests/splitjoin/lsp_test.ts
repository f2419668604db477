import assert from "node:assert/strict";
import { startLsp, withEdits } from "../support/lsp.ts";

Deno.test("LSP offers split and join, with the document's indentation", async () => {
  await using client = await startLsp();
  const results = async (language: string, text: string) => {
    const { textDocument, position } = await client.open(language, text);
    const range = { start: position, end: position };
    const params = { textDocument, range, context: { diagnostics: [] } };
    const texts: Record<string, string> = {};
    for (const { kind, edit } of await client.request("textDocument/codeAction", params)) {
      texts[kind.replace("refactor.rewrite.", "")] = withEdits(
        text,
        edit.changes[textDocument.uri],
      );
    }
    return texts;
  };
  const go = await results("go", "func f() {\n\tg‸(a, b)\n}");
  assert.equal(go.split, "func f() {\n\tg(\n\t\ta,\n\t\tb,\n\t)\n}");
  assert.equal(go.join, "func f() { g(a, b) }");
  const html = await results("html", "<script>\n  f‸(\n    '😀',\n  )\n</script>");
  assert.deepEqual([html.join, html.split], ["<script>\n  f('😀')\n</script>", undefined]);
  assert.equal((await results("lua", "t = ‸{\n  1, -- low\n}")).join, undefined);
});
