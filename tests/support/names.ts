/** One-line tests of the symbols and the keywords on offer. */

import assert from "node:assert/strict";
import { everywhere, labels, MARK, offers } from "./engine.ts";

const MARKS = /[①-⑨]/g;

/** For each numbered mark in `text`, the names that are offered there. A kind may follow a colon. */
export function symbols(filetype: string, text: string, ...expected: string[]) {
  // Blank lines make the window leave the other lines out.
  for (const gap of [1, 30]) {
    Deno.test(`symbols are those in scope in ${filetype}, ${gap} lines apart`, async () => {
      const setup = { config: everywhere("symbols"), manual: true };
      const wanted = expected.map((names) => names.split(" ").sort());
      const found = await Array.fromAsync(text.match(MARKS)!, async (mark, at) => {
        const typed = text.replace(mark, `${MARK}zz`).replace(MARKS, "zz");
        const items = await offers(filetype, typed.replaceAll("\n", "\n".repeat(gap)), setup);
        return items.map(({ label, kind }) =>
          wanted[at].some((name) => name.startsWith(`${label}:`)) ? `${label}:${kind}` : label
        ).sort().join(" ");
      });
      assert.deepEqual(found, wanted.map((names) => names.join(" ")));
    });
  }
}

export function keywords(filetype: string, text: string, expected: string) {
  Deno.test(`keywords: ${filetype}: ${JSON.stringify(text)}`, async () => {
    const found = await labels(filetype, text, { config: everywhere("keywords") });
    assert.equal(found.sort().join(" "), expected);
  });
}
