/** A user's own language, which binds actions by node types and has no `sprig-roles.scm`. */

import assert from "node:assert/strict";
import { runAction } from "../../denops/sprig/actions/run.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { applied, at, MARK } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";

const ACTIONS = {
  bindings: {
    toggle_ternary: [
      "if_statement",
      "ternary_expression",
      "expression_statement",
      "return_statement",
    ],
    toggle_braces: ["if_statement", "else_clause"],
    toggle_arrow_body: ["arrow_function"],
  },
  braces: { block: "statement_block" },
  ternary: {
    node: "ternary_expression",
    form: "{condition} ? {consequence} : {alternative}",
    branches: ["if ({condition}) {", "\t{consequence}", "} else {", "\t{alternative}", "}"],
  },
};

Deno.test("the three actions that a language binds work without roles", async () => {
  using own = scratch({ "queries/javascript/sprig-actions.json": JSON.stringify(ACTIONS) });
  const run = (name, text) =>
    at("javascript", text, async (place) => {
      // JavaScript's grammar stands in for the user's, so its own roles are hidden.
      place.tree.language.memo("query roles", () => undefined);
      assert.equal(place.tree.language.query("roles"), undefined);
      const outcome = await runAction(place, name);
      return outcome?.edit
        ? applied(new Document(place.host.lines), outcome.edit).replace(MARK, "")
        : outcome?.refusal;
    }, { runtimepath: [own.path], shiftwidth: 2 });
  const branches = "if (a) {\n  x = 1;\n} else {\n  x = 2;\n}";
  for (
    const [name, before, after] of [
      ["toggle_ternary", MARK + branches, "x = a ? 1 : 2;"],
      ["toggle_ternary", "x = a ‸? 1 : 2;", branches],
      ["toggle_ternary", "‸if (a) return 1; else return 2;", "return a ? 1 : 2;"],
      ["toggle_ternary", "‸if (a) f(); else if (b) g();", "it has more than two branches"],
      ["toggle_braces", "if (a) f(); ‸else if (b) g();", "if (a) f(); else if (b) {\n  g();\n}"],
      ["toggle_arrow_body", "f(() ‸=> { return 1; });", "f(() => 1);"],
      ["toggle_arrow_body", "f(() ‸=> ({ a }));", "f(() => {\n  return { a };\n});"],
      ["invert_if", MARK + branches, undefined],
    ]
  ) assert.equal(await run(name, before), after);
});
