import assert from "node:assert/strict";
import { runAction } from "../../denops/sprig/actions/run.ts";
import { at } from "../support/engine.ts";
import { casesOf } from "./support.ts";

{
  const { toggles, absent } = casesOf("toggle_operator");
  const config = { actions: { operators: { "%": "//", python: { "+": false } } } };
  toggles("python", "a ‸% b", "a // b", { config });
  absent("python", "a ‸+ b", { config });
}

{
  const { gives, refused } = casesOf("cycle_case");
  const formats = (...formats: unknown[]) => ({ config: { actions: { cycle_case: { formats } } } });
  const apply = (words: string[]) => words.join("__");
  gives("yaml", "‸a_b: 1", "a-b: 1", formats("snake_case", "kebab_case"));
  gives("python", "‸a_b", "aB", formats("snake_case", "camel_case"));
  refused("python", "x = ‸a_b", "read differently", formats("snake_case", "kebab_case"));
  gives("python", "‸a_b", "a__b", formats("snake_case", { pattern: "__", apply }));
  casesOf("cycle_case_backward").gives("python", "‸user_id", "userId");
}

Deno.test("a full turn of cycle_case brings back acronyms and digits", async () => {
  for (const name of ["parseHTTPUrl", "Vec3dSize", "user_2fa", "_XMLHttpRequest", "userIDs"]) {
    const seen = [];
    const { workspace, host, call } = await at("python", `‸${name}`, (place) => place);
    for (let turn = 0; turn < 4; turn++) {
      const start = { line: 0, character: 0 };
      const outcome = await workspace.at(host, start, call, (at) => runAction(at, "cycle_case"));
      assert(outcome && "edit" in outcome);
      host.replace(outcome.edit.range, outcome.edit.text);
      seen.push(host.line(0));
    }
    host.close();
    assert.equal(seen.indexOf(name), 3, seen.join());
  }
});
