/** Each keeps the order of the items that it holds equal, so comparators can be stacked. */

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
import { fitOf } from "./fuzzy.ts";
import { rank } from "./ranking/rank.ts";

const caseOption = object({ case: oneOf("smart", "sensitive", "insensitive") });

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
    caseOption,
    (items, context, options) => {
      const ranked: { item: Item; rank: number }[] = [];
      for (const item of items) {
        const typed = prefixOf(item, context);
        const fit = fitOf(typed, textOf(item), mindsCase(typed, options.case));
        if (fit !== undefined) ranked.push({ item, rank: fit + (item.boost ?? 0) });
      }
      return ranked.sort((a, b) => b.rank - a.rank).map(({ item }) => item);
    },
  ),
  rank: defineStage(caseOption, rank),
};
