/**
 * The keywords that can stand at the cursor. The parser's state tells which tokens it would take
 * there, and `sprig-words.json` adds what a grammar leaves out, such as that `break` needs a loop.
 */

import { type Neighbourhood, neighbourhoodOf } from "../analysis/names/neighbourhood.ts";
import { type Placement, vocabularyOf } from "../analysis/names/vocabulary.ts";
import { object } from "../base/schema.ts";
import { defineSource } from "../engine/source.ts";
import { Expectation } from "../syntax/expectation.ts";
import type { Language } from "../syntax/language.ts";

export const keywords = defineSource(object({}), (context) => {
  const { tree, keyword, manual, menu } = context;
  if (!tree || keyword === "" && !manual || tree.region !== "code") return [];
  // Once it is typed in full, a menu that held only that word would be in the way of Enter.
  const fits = (word: string) =>
    word.startsWith(keyword) && (word !== keyword || menu !== "builtin");
  const candidates = keywordsOf(tree.language).filter(([word]) => fits(word));
  const around = neighbourhoodOf(context);
  if (candidates.length === 0 || around.isMember || around.typed !== keyword) return [];
  const expected = new Expectation(tree.repaired, tree.offset - keyword.length);
  // A grammar finds no `switch` while its body has no label yet.
  const opener = openerOf(around);
  const isFirst = ([, { first_in }]: [string, Placement]) => opener.includes(first_in);
  const due = keywordsOf(tree.language).some(isFirst)
    ? candidates.filter(isFirst)
    : candidates.filter(([word, placement]) => isDue(word, placement, expected, around));
  return [...new Set(due.map(([word]) => word))].map((label) => ({ label, kind: "Keyword" }));
});

function keywordsOf(language: Language): [word: string, placement: Placement][] {
  return language.memo(
    keywordsOf,
    () =>
      Object.entries(vocabularyOf(language).keywords).flatMap(([words, placement]) =>
        words.split(" ").map((word): [string, Placement] => [word, placement])
      ),
  );
}

/** The tokens of the line before, if the cursor is at the start of the block that it opens. */
function openerOf({ above: { lines } }: Neighbourhood): string[] {
  const code = lines.findLast(({ code }) => code.length > 0)?.code ?? [];
  const opens = lines.at(-1)!.code.length === 0 && code.at(-2)?.text === "{";
  return opens ? code.map(({ text }) => text) : [];
}

function isDue(
  word: string,
  { like = [word], inside, not_in = [], continues, after_word, starts_line }: Placement,
  expected: Expectation,
  { above }: Neighbourhood,
): boolean {
  const { code } = above.lines.at(-1)!;
  if (after_word && !code.some(({ text }) => after_word.includes(text))) return false;
  if (starts_line && code.length > 0) return false;
  if (continues) return expected.follows(continues, word);
  const nearest = expected.ancestors.find((type) =>
    inside?.includes(type) || not_in.includes(type)
  );
  if (nearest === undefined ? inside : not_in.includes(nearest)) return false;
  return like.length === 0 || like.some((token) => expected.takes(token));
}
