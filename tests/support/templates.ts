/** One-line tests of a language's postfix templates. */

import assert from "node:assert/strict";
import { dataOf } from "../../denops/sprig/postfix/data.ts";
import { absent, postfix, templates } from "../postfix/support.ts";
import { accepted, at, MARK } from "./engine.ts";

/** Each text takes the place of the `§` in `around`. */
export function templateCases(filetype: string, around = "§") {
  const whole = (code: string) => around.replace("§", () => code);
  const test = (text: string, body: () => Promise<void>) =>
    Deno.test(`postfix, ${filetype}: ${JSON.stringify(text)}`, body);
  return {
    gives: (text: string, expected: string) =>
      test(text, () => postfix(filetype, whole(text), whole(expected))),
    none: (text: string) => test(text, () => absent(filetype, whole(text))),
  };
}

/** The files that the templates on offer at the mark make, by their names. */
export async function expansions(filetype: string, text: string): Promise<[string, string][]> {
  const items = await templates(filetype, text);
  return items.map((item) => [item.label, accepted(text, item).replace(MARK, "")]);
}

/** `frame` has a receiver and a dot before its mark, and `§` for each of `types`. */
export function everyTemplateParses(filetype: string, frame: string, types: string[]) {
  Deno.test(`every ${filetype} template expands to code that parses`, async () => {
    const all = await Array.fromAsync(
      types,
      (type) => expansions(filetype, frame.replace("§", type)),
    );
    const table = await at(filetype, MARK, ({ tree }) => dataOf(tree.language).templates);
    // A menu leaves out the other names of a template.
    const names = Object.keys(table).filter((name) => !table[name][0].like);
    assert.deepEqual([...new Set(all.flat().map(([name]) => name))].sort(), names.sort());
    for (const [, file] of all.flat()) {
      assert(!await at(filetype, MARK + file, ({ tree }) => tree.view.root.hasError), file);
    }
  });
}
