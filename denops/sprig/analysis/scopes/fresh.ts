/** Chooses a name for a new variable at the cursor. It costs a keystroke a window and an index. */

import type { Place } from "../../engine/place.ts";
import { literally } from "../../text/words.ts";
import { Words } from "../names/words.ts";
import { rulesOf } from "./capture.ts";
import { locatorAt } from "./locate.ts";
import { Surroundings } from "./visible.ts";

/** Of a longer scope, only so many lines on each side of the cursor are read. */
const NEAR_LINES = 500;

export type IsFree = (name: string) => boolean;

/**
 * A test of whether a variable declared at the cursor could have a name: no scope around defines
 * it, above or below, and the cursor's function does not use it. PHP's names have their `$`.
 */
export async function freeNamesAt(place: Place, known?: Surroundings): Promise<IsFree> {
  const { tree, document, position } = place;
  const surroundings = known ??
    (tree?.language.query("locals") && await Surroundings.at(place, tree, ""));
  const scope = surroundings?.extents.find(({ kind }) => kind === "function") ??
    { first: 0, last: document.lines.length - 1 };
  const first = Math.max(scope.first, position.line - NEAR_LINES);
  const last = Math.min(scope.last, position.line + NEAR_LINES);
  const words = first > scope.first || last < scope.last ? Words.of(document, "") : undefined;
  await words?.caughtUp();
  const isUse = useTestAt(place);
  return (name) => {
    if (surroundings?.lookup(name).length) return false;
    const word = name.replace(/^[$@]+/, "");
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])${literally(name)}(?![\\p{L}\\p{N}_])`, "gu");
    let count = 0;
    for (let line = first; line <= last; line++) {
      const text = document.line(line);
      if (!text.includes(name)) continue;
      for (const { index } of text.matchAll(pattern)) {
        if (isUse(line, index)) return false;
        count++;
      }
    }
    // Any occurrence in the lines that were not read may be a use.
    return !words || words.count(word) <= count;
  };
}

/** A word is no use of a variable if it is a member's name, or prose in a comment or a string. */
function useTestAt(place: Place): (line: number, character: number) => boolean {
  const { tree, document } = place;
  if (!tree) return () => true;
  const locate = locatorAt(place, tree);
  const { comments, strings, interpolations } = tree.language.facts;
  const access = new RegExp(`(?:${rulesOf(tree.language).access})$`);
  return (line, character) => {
    const before = document.line(line).slice(Math.max(0, character - 20), character);
    if (access.test(before)) return false;
    const found = locate({ line, character });
    const inner = found?.view.path(found.offset, found.offset + 1).find(({ type }) =>
      [comments, strings, interpolations].some((types) => types.includes(type))
    );
    if (!inner || interpolations.includes(inner.type)) return true;
    // Rust's `"{name}"` and PHP's `"$name"` are uses.
    return !comments.includes(inner.type) &&
      (before.endsWith("{") || document.line(line)[character] === "$");
  };
}

/** The first candidate that is free and not reserved, or else the last one with a number. */
export function freshName(
  candidates: readonly string[],
  isFree: IsFree,
  reserved: { has(name: string): boolean } = new Set(),
): string {
  const fits = (name: string) => !reserved.has(name) && isFree(name);
  let name = candidates.find(fits);
  for (let number = 2; name === undefined; number++) {
    name = [`${candidates.at(-1) ?? "value"}${number}`].find(fits);
  }
  return name;
}
