/** Each keeps the order of the items that it holds equal, so comparators can be stacked. */

import fuzzysort from "fuzzysort";
import { object, oneOf } from "../base/schema.ts";
import {
  defineStage,
  type Definition,
  type Item,
  prefixOf,
  type Stage,
  textOf,
} from "../engine/source.ts";
import { mindsCase } from "./filters.ts";

/** Preparing a label costs far more than matching it, but they must not pile up for ever. */
const MAX_PREPARED = 20_000;
const prepared = new Map<string, ReturnType<typeof fuzzysort.prepare>>();

/**
 * Scores are rounded to this many steps. fuzzysort prefers the shorter of two like matches by a
 * hair, which would undo a source's own order, such as nearest first.
 */
const STEPS = 8;
/** Any label that starts with what was typed ranks here, above all that do not. */
const PREFIX_SCORE = 0.95;
const SCATTERED_SCORE = 0.8;

function isSubsequence(typed: string, text: string): boolean {
  let at = 0;
  for (const character of typed) {
    at = text.indexOf(character, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** From 0 to 1, or nothing if `typed` does not match. */
function score(typed: string, text: string, exactCase: boolean): number | undefined {
  if (typed === "") return 0;
  if (typed === text) return 1;
  const [wanted, offered] = exactCase ? [typed, text] : [typed.toLowerCase(), text.toLowerCase()];
  if (offered.startsWith(wanted)) return PREFIX_SCORE - (text.startsWith(typed) ? 0 : 0.05);
  if (!isSubsequence(wanted, offered)) return undefined;
  if (!prepared.has(text)) {
    if (prepared.size >= MAX_PREPARED) prepared.clear();
    prepared.set(text, fuzzysort.prepare(text));
  }
  const fit = fuzzysort.single(typed, prepared.get(text)!)?.score ?? 0;
  return SCATTERED_SCORE * Math.ceil(fit * STEPS) / STEPS;
}

let collator: Intl.Collator | undefined;

export const comparators: Record<string, Definition<Stage>> = {
  alphabetic: defineStage(object({}), (items) => {
    const { compare } = collator ??= new Intl.Collator("en");
    return items.toSorted((a, b) => compare(a.label, b.label));
  }),
  length: defineStage(object({}), (items) => {
    return items.toSorted((a, b) => a.label.length - b.label.length);
  }),
  /** It also drops the items that do not match. */
  fuzzy: defineStage(
    object({ case: oneOf("smart", "sensitive", "insensitive") }),
    (items, context, options) => {
      const ranked: { item: Item; rank: number }[] = [];
      for (const item of items) {
        const typed = prefixOf(item, context);
        const fit = score(typed, textOf(item), mindsCase(typed, options.case));
        if (fit !== undefined) ranked.push({ item, rank: fit + (item.boost ?? 0) });
      }
      return ranked.sort((a, b) => b.rank - a.rank).map(({ item }) => item);
    },
  ),
};
