import assert from "node:assert/strict";
import { startLsp } from "../support/lsp.ts";

Deno.test("LSP offers split and join, with the document's indentation", async () => {
  await using client = await startLsp();
  const go = await client.actions("go", "func f() {\n\tg‸(a, b)\n}");
  assert.equal(go.split, "func f() {\n\tg(\n\t\ta,\n\t\tb,\n\t)\n}");
  assert.equal(go.join, "func f() { g(a, b) }");
  const html = await client.actions("html", "<script>\n  f‸(\n    '😀',\n  )\n</script>");
  assert.deepEqual([html.join, html.split], ["<script>\n  f('😀')\n</script>", undefined]);
  assert.equal((await client.actions("lua", "t = ‸{\n  1, -- low\n}")).join, undefined);
});
