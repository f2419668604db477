/** Searches the definitions of one scope in bounded time, however many it has. */

import { Lexicon } from "../names/lexicon.ts";
import { type Name, Shortlist } from "../names/shortlist.ts";
import type { Definition } from "./capture.ts";

/** So many definitions around the cursor are read in order of distance. */
const NEAR = 1000;
/** Of a name that is defined over and over, so many definitions are tried. */
const MAX_REPEATS = 8;

interface Entry extends Name {
  definitions: Definition[];
}

export interface Search {
  typed: string;
  limit: number;
  thorough: boolean;
}

const lexicons = new WeakMap<readonly Definition[], Lexicon<Entry>>();

/** Makes a long list quick to search. Yields now and then. */
export function* prepare(definitions: readonly Definition[]): Generator<void> {
  if (definitions.length <= NEAR) return;
  const lexicon = new Lexicon<Entry>();
  let count = 0;
  for (const definition of definitions) {
    const entry = lexicon.get(definition.name.text);
    if (!entry) lexicon.add({ ...definition.name, definitions: [definition] });
    else if (entry.definitions.length < MAX_REPEATS) entry.definitions.push(definition);
    if (++count % 128 === 0) yield;
  }
  lexicons.set(definitions, lexicon);
}

/** How many of `items` pass a test that the first ones pass and the rest fail. */
export function countWhile<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those of `definitions` that have exactly this name. */
export function named(definitions: readonly Definition[], name: string): Definition[] {
  const lexicon = lexicons.get(definitions);
  const indexed = lexicon && (lexicon.get(name)?.definitions ?? []);
  if (indexed && indexed.length < MAX_REPEATS) return indexed;
  return definitions.filter((each) => each.name.text === name);
}

/** The best of `definitions`, which are in order, among those that `accepts` lets pass. */
export function find(
  definitions: readonly Definition[],
  row: number,
  { typed, limit, thorough }: Search,
  accepts: (definition: Definition) => boolean,
): Definition[] {
  const list = new Shortlist<Definition>(typed, limit);
  const { mask } = list.typed;
  const lexicon = lexicons.get(definitions);
  let below = countWhile(definitions, (each) => each.row <= row);
  let above = below - 1;
  for (let left = lexicon ? NEAR : definitions.length; left > 0 && !list.isFull; left--) {
    const goesUp = below === definitions.length ||
      above >= 0 && row - definitions[above].row <= definitions[below].row - row;
    const each = definitions[goesUp ? above-- : below++];
    if ((each.name.mask & mask) === mask && accepts(each)) list.add(each.name, each);
  }
  lexicon?.search(list, thorough, (entry) => {
    const each = entry.definitions.find(accepts);
    if (each) list.add(entry, each);
  });
  return list.values;
}
