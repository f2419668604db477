/** One-line tests of references and types. */

import assert from "node:assert/strict";
import { Bindings } from "../../denops/sprig/analysis/scopes/bindings.ts";
import { Types } from "../../denops/sprig/analysis/types/types.ts";
import { at, MARK } from "./engine.ts";

/**
 * `text` marks each reference to one variable, the first of which is looked up: `«a»` reads,
 * `«=a»` writes, `«+a»` does both, `«&a»` may change it, `«^a»` is nested, and `«a|field»` is a
 * shorthand. With `doubt`, the analysis must give that reason; without, it must be sure.
 */
export function references(filetype: string, text: string, doubt?: string) {
  const plain = text.replace("«", MARK + "«").replace(/«[\^=+&]*(.*?)(\|\w+)?»/g, "$1");
  Deno.test(`references: ${filetype}: ${JSON.stringify(text)}`, () =>
    at(filetype, plain, ({ tree: { view, offset } }) => {
      const { binding } = Bindings.of(view).at(offset);
      if (doubt) return assert(binding.doubt?.includes(doubt), `the doubt is: ${binding.doubt}`);
      let marked = view.text.slice(0, -1);
      for (const each of binding.references.toReversed()) {
        const access = each.writes ? (each.reads ? "+" : "=") : each.mayChange ? "&" : "";
        const note = each.shorthand ? `|${each.shorthand}` : "";
        const mark = `«${each.isNested ? "^" : ""}${access}${view.slice(each)}${note}»`;
        marked = marked.slice(0, each.startIndex) + mark + marked.slice(each.endIndex);
      }
      assert.deepEqual([marked, binding.doubt], [text, undefined]);
    }));
}

/** The expression between `«` and `»` has this form and text, with `-` for what is not known. */
export function types(filetype: string, text: string, expected: string) {
  const { length } = /«(.*)»/.exec(text)[1];
  Deno.test(`types: ${filetype}: ${JSON.stringify(text)}`, () =>
    at(filetype, text.replace("«", "").replace("»", MARK), async (place) => {
      const { view, offset } = place.tree;
      const node = view.root.namedDescendantForIndex(offset - length, offset);
      const type = (await Types.at(place)).of(view, node);
      assert.equal(`${type?.form ?? "-"} ${type?.text ?? "-"}`, expected);
    }));
}
