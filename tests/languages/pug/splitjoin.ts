import assert from "node:assert/strict";
import { outcomeOf } from "../../actions/support.ts";
import { at } from "../../support/engine.ts";

Deno.test({
  name: "Pug's attributes, where its grammar has been compiled",
  ignore: !await at("pug", "‸", ({ tree }) => Boolean(tree), { messages: [] }).catch(() => false),
  async fn() {
    for (const comma of [",", ""]) {
      const [joined, split] = [`a‸(b="c"${comma} d) e`, `a‸(\n  b="c"${comma}\n  d\n) e`];
      assert.equal(await outcomeOf("toggle", "pug", joined), split);
      assert.equal(await outcomeOf("toggle", "pug", split), joined);
    }
  },
});
