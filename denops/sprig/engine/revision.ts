/** Lets a source answer at once, and give a better list when something slow has come. */

import type { Items } from "./source.ts";

const revisions = new WeakMap<Items, Promise<Items | undefined>>();

/** Marks `items` as provisional. If `later` gives nothing or fails, they stand. */
export function revisable(items: Items, later: Promise<Items | undefined>): Items {
  revisions.set(items, later.catch(() => undefined));
  return items;
}

export const revisionOf = (items: Items): Promise<Items | undefined> | undefined =>
  revisions.get(items);
