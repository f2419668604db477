/** Words that turn into each other: a language's own, and over those the user's. */

import { forLanguage } from "../../engine/place.ts";
import { actionOptions } from "../options.ts";
import type { Site } from "../types.ts";

/** What `word` becomes, if anything. */
export function opposite(
  { place, data }: Site,
  table: "booleans" | "operators",
  word: string,
): string | undefined {
  const configured = actionOptions.of(place)[table];
  const users = Object.entries({ ...configured["*"], ...forLanguage(place, configured) });
  // A user's pair goes both ways, unless its second word has a meaning already.
  const swaps = [
    ...users,
    ...data[table].flatMap(([one, other]) => [[one, other], [other, one]]),
    ...users.map(([from, to]) => [to, from]),
  ];
  const find = (key: string) => swaps.find(([from]) => from === key)?.[1];
  const exact = find(word);
  if (exact !== undefined || !data.ignore_case) return exact || undefined;
  const found = find(word.toLowerCase());
  if (!found) return undefined;
  return word === word.toUpperCase()
    ? found.toUpperCase()
    : found[0].toUpperCase() + found.slice(1);
}
