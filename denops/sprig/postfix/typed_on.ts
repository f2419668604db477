/**
 * From `rows.i` to `rows.if`, the receiver and what each template makes of it stay the same. So the
 * later keys of a name take the items of the first, and parse nothing.
 */

import { memoryForName } from "../analysis/names/same_name.ts";
import type { Context, Item } from "../engine/source.ts";
import type { Edit } from "../text/edit.ts";
import type { Variant } from "./catalog.ts";

/** A template, with as much of its name as was typed. */
export interface Candidate {
  variant: Variant;
  prefix: string;
}

/** Its edit reads the request's trees, so it can only be made during that request. */
export type LazyItem = Item & { edit(): Edit | undefined };

interface Listing {
  keyword: string;
  /** Those for which `items` is the whole answer. */
  variants: Set<Variant>;
  items: LazyItem[];
  edits: Map<Item, Edit | undefined>;
}

/** `items`, noted for the next keys as all that there is for `candidates`. */
export function remembered(context: Context, candidates: Candidate[], items: LazyItem[]): Item[] {
  const { keyword } = context;
  // A user's body and a plain snippet may read the line as typed.
  const lasting = candidates.filter(({ variant, prefix }) =>
    variant.isBuiltin && variant.receiver !== false && prefix === keyword
  );
  const variants = new Set(lasting.map(({ variant }) => variant));
  const edits: Listing["edits"] = new Map();
  memoryForName<Listing>(context).set(remembered, { keyword, variants, items, edits });
  return items.map((item) => ({ ...item, edit: () => edits.set(item, item.edit()).get(item) }));
}

/** An earlier key's items for `candidates`, with their edits up to the cursor, if it had them all. */
export function recalled(context: Context, candidates: Candidate[]): Item[] | undefined {
  const { keyword } = context;
  const earlier = memoryForName<Listing>(context).get(remembered);
  if (!earlier || keyword === earlier.keyword || !keyword.startsWith(earlier.keyword)) return;
  const isKnown = ({ variant, prefix }: Candidate) =>
    prefix === keyword && earlier.variants.has(variant);
  const items = earlier.items.filter(({ label }) => label.startsWith(keyword));
  if (!candidates.every(isKnown) || !items.every((item) => earlier.edits.has(item))) return;
  const extended = (edit: Edit | undefined) => {
    if (!edit) return undefined;
    const { start, end } = edit.range;
    const character = end.character + keyword.length - earlier.keyword.length;
    return { ...edit, range: { start, end: { ...end, character } } };
  };
  return items.map((item) => ({
    ...item,
    prefix: keyword,
    edit: () => extended(earlier.edits.get(item)),
  }));
}
