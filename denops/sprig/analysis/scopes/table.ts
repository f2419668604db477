/** Searches the definitions of one scope in bounded time, however many it has. */

import { Lexicon } from "../names/lexicon.ts";
import { type Name, Shortlist } from "../names/shortlist.ts";
import type { Definition } from "./capture.ts";

/** So many definitions around the cursor are read in order of distance. */
const NEAR = 1000;
/** In a longer list, only so many on each side count as near if they do not start as was typed. */
const NEAR_LOOSE = 50;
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

/** `masks` has that of each definition's name, which is quicker to read from one array. */
const indexes = new WeakMap<
  readonly Definition[],
  { lexicon: Lexicon<Entry>; masks: Int32Array }
>();

/** Makes a long list quick to search. Yields now and then. */
export function* prepare(definitions: readonly Definition[]): Generator<void> {
  if (definitions.length <= NEAR) return;
  const lexicon = new Lexicon<Entry>();
  const masks = new Int32Array(definitions.length);
  let count = 0;
  for (const definition of definitions) {
    const entry = lexicon.get(definition.name.text);
    const { text, lower, mask } = definition.name;
    if (entry) entry.definitions.push(definition);
    else lexicon.add({ text, lower, mask, definitions: [definition] });
    masks[count] = mask;
    if (++count % 128 === 0) yield;
  }
  indexes.set(definitions, { lexicon, masks });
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
  const { lexicon } = indexes.get(definitions) ?? {};
  if (lexicon) return lexicon.get(name)?.definitions ?? [];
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
  const { mask, lower } = list.typed;
  const { lexicon, masks } = indexes.get(definitions) ?? {};
  const middle = countWhile(definitions, (each) => each.row <= row);
  const reach = lexicon ? NEAR / 2 : definitions.length;
  const [first, end] = [Math.max(0, middle - reach), Math.min(definitions.length, middle + reach)];
  const fits = (at: number) =>
    ((masks ? masks[at] : definitions[at].name.mask) & mask) === mask &&
    (!lexicon || Math.abs(at - middle) < NEAR_LOOSE ||
      definitions[at].name.lower.startsWith(lower));
  for (let above = middle - 1, below = middle; !list.isFull;) {
    while (above >= first && !fits(above)) above--;
    while (below < end && !fits(below)) below++;
    if (above < first && below === end) break;
    const goesUp = below === end ||
      above >= first && row - definitions[above].row <= definitions[below].row - row;
    const each = definitions[goesUp ? above-- : below++];
    if (list.wants(each.name) && accepts(each)) list.add(each.name, each);
  }
  lexicon?.search(list, thorough, (entry) => {
    const each = entry.definitions.slice(0, MAX_REPEATS).find(accepts);
    if (each) list.add(entry, each);
  });
  return list.values;
}
