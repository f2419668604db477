/** Changes to a list of lines. */

import { diffArrays } from "diff";

/** From line `start`, the lines `removed` gave way to the lines `added`. */
export interface Splice {
  start: number;
  removed: readonly string[];
  added: readonly string[];
}

/** Whether `splice` rewrites `line`, and leaves all other lines as and where they are. */
export function changesOnly({ start, removed, added }: Splice, line?: number): boolean {
  return start === line && removed.length === 1 && added.length === 1;
}

/** Spreading more arguments than this into `splice` can overflow the stack. */
const MAX_SPREAD = 10_000;

/** `rows` with `added` in place of those from `start` to `end`: the same array, or a new one. */
export function spliced<T>(rows: T[], start: number, end: number, added: readonly T[]): T[] {
  if (added.length > MAX_SPREAD) return rows.slice(0, start).concat(added, rows.slice(end));
  rows.splice(start, end - start, ...added);
  return rows;
}

/** A splice of fewer lines is cheap to take in as it is. */
const MIN_LINES = 16;
/** With more lines that differ, the search would cost more than it saves. */
const MAX_DIFFERENCES = 100;

/**
 * The same change as several, each to be applied after those before it. An editor sends edits that
 * lie far apart as one range, and the lines between them need not be parsed or indexed again.
 */
export function separated(whole: Splice): Splice[] {
  const { removed, added } = whole;
  const parts = Math.min(removed.length, added.length) >= MIN_LINES &&
    diffArrays([...removed], [...added], { maxEditLength: MAX_DIFFERENCES });
  if (!parts) return [whole];
  const splices: Splice[] = [];
  let { start } = whole;
  let open: Splice | undefined;
  for (const part of parts) {
    if (part.added || part.removed) {
      if (!open) splices.push(open = { start, removed: [], added: [] });
      open[part.added ? "added" : "removed"] = part.value;
    } else open = undefined;
    if (!part.removed) start += part.count;
  }
  return splices;
}
