import assert from "node:assert/strict";
import { startLsp, withEdits } from "../support/lsp.ts";

Deno.test("node actions are LSP code actions and completion items", async () => {
  await using client = await startLsp();
  assert.deepEqual(client.capabilities.codeActionProvider.codeActionKinds, ["refactor.rewrite"]);

  const text = "ok = '😀' == ‸user_id";
  const all = { cycle_case: "ok = '😀' == UserId", toggle_operator: "ok = '😀' != user_id" };
  assert.deepEqual(await client.actions("python", text), all);
  assert.deepEqual(await client.actions("python", text, ["refactor"]), all);
  assert.deepEqual(await client.actions("python", text, ["quickfix", "refactor.re"]), {});
  assert.deepEqual(await client.actions("python", text, ["refactor.rewrite.cycle_case_backward"]), {
    cycle_case_backward: "ok = '😀' == userId",
  });
  assert.deepEqual(await client.actions("lua", "x = true‸"), { toggle_boolean: "x = false" });
  assert.deepEqual(await client.actions("svelte", "<a b={‸c}></a>", ["refactor.rewrite.split"]), {
    split: "<a\n    b={c}\n></a>",
  });
  assert.deepEqual(await client.actions("text", "‸true"), {});

  const { items } = await client.request(
    "textDocument/completion",
    await client.open("python", "x = Tr‸ue"),
  );
  const { textEdit, additionalTextEdits = [], data } = items
    .find(({ label }: { label: string }) => label === "toggle_boolean");
  assert.equal(withEdits("x = True", [textEdit, ...additionalTextEdits]), "x = False");
  assert.equal(data.source, "actions");
  assert.deepEqual(client.messages, []);
});
