import assert from "node:assert/strict";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { earlyOffers } from "../../denops/sprig/completion/early.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import { accepted, marked, workspaceFor } from "../support/engine.ts";

const filler = "def other(remote):\n    pass\n\n".repeat(400);
const around = (line: string) => `${filler}def f(rows):\n    ${line}\n\n${filler}`;

async function early(text: string, isParsed = false) {
  const workspace = await workspaceFor();
  const { document, position } = marked("python", text);
  const syntax = (await workspace.syntaxOf(document))!;
  if (isParsed) await Scope.run((scope) => syntax.whole(scope).then(() => {}));
  const trigger = { manual: false, menu: "builtin" } as const;
  const offers = await earlyOffers(workspace, document, position, trigger, detachedCall());
  document.close();
  return offers;
}

Deno.test("before a long file is parsed, the item at the cursor gives the menu", async () => {
  const [symbol] = (await early(around("ro‸")))!;
  assert.deepEqual([symbol.label, symbol.source], ["rows", "symbols"]);

  const text = around("rows.if‸");
  assert.equal(accepted(text, (await early(text))![0]), around("if rows:\n        ‸"));
  assert.equal(await early(text, true), undefined);
});
