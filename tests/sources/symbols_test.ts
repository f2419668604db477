import assert from "node:assert/strict";
import { offers } from "../support/engine.ts";
import { using } from "./support.ts";
import { CASES } from "./symbols_cases.ts";

const MARKS = /[①-⑨]/g;

for (const [filetype, [text, ...expected]] of Object.entries(CASES)) {
  // Blank lines make the window leave the other lines out.
  for (const gap of [1, 30]) {
    Deno.test(`symbols are those in scope in ${filetype}, ${gap} lines apart`, async () => {
      assert.equal(text.match(MARKS)!.length, expected.length);
      for (const [at, mark] of text.match(MARKS)!.entries()) {
        const typed = text.replace(mark, "‸zz").replace(MARKS, "zz").replaceAll(
          "\n",
          "\n".repeat(gap),
        );
        const items = await offers(filetype, typed, { config: using("symbols"), manual: true });
        const names = expected[at].split(" ");
        const actual = items.map(({ label, kind }) =>
          names.some((name) => name.startsWith(`${label}:`)) ? `${label}:${kind}` : label
        );
        assert.equal(
          actual.sort().join(" "),
          names.sort().join(" "),
          `${mark}: ${actual.join(" ")}`,
        );
      }
    });
  }
}
