/**
 * Cuts a window by its top-level item alone, where errors elsewhere have spoilt the whole tree.
 *
 * One construct that the grammar lacks can make an ERROR of thousands of sound lines after it. Code
 * is indented, though, so an item can be found without the tree, and parsed by itself.
 */

import { findCuts, type Outline, type Rows } from "./cuts.ts";
import type { Facts } from "./language.ts";
import type { Node } from "./runtime.ts";
import type { Snapshot } from "./snapshot.ts";

/** A longer item gains little from being parsed alone. */
const MAX_ROWS = 5000;
/** A window of more characters has kept something that the cuts could not make sense of. */
const LARGE_WINDOW = 2000;
/** An ERROR of no more lines is a slip within the item, and not the loss of its structure. */
const SLIP_ROWS = 3;

/** A line after which an item can start: a blank, a closer, a comment or a directive. */
const BREAK = /^\s*$|^(?:[#}]|\/\/|--|end\b)|(?:\*\/|;)\s*$/;

/** The lines that a window around `focus` leaves out. */
export function planCuts(snapshot: Snapshot, focus: Rows): Rows[] {
  const whole = outlineOf(snapshot);
  const rows = itemAround(snapshot, focus);
  if (!rows) return findCuts(whole, focus);
  const ancestors = ancestorsOf(whole, rows);
  const isLost = ancestors.some((node) => node.isError);
  if (!isLost && !snapshot.hasItem(rows)) {
    const cuts = findCuts(whole, focus);
    const size = cuts.reduce(
      (left, { start, end }) => left - (whole.starts[end] - whole.starts[start]),
      whole.text.length,
    );
    // A sound namespace around the item is worth keeping, whatever the size.
    if (size <= LARGE_WINDOW || ancestors[1]?.hasError === false) return cuts;
  }
  const root = snapshot.itemTree(rows).rootNode;
  if (!isLost && !isSound(root)) return findCuts(whole, focus);
  const within = findCuts({ ...whole, root }, focus)
    .map(({ start, end }) => ({ start, end: Math.min(end, rows.end) }));
  return [{ start: 0, end: rows.start }, ...within, {
    start: rows.end,
    end: whole.starts.length - 1,
  }]
    .filter(({ start, end }) => start < end);
}

/** The item that holds `focus`. Nothing if the tree has no error, or the language has no items. */
export function itemAround(snapshot: Snapshot, focus: Rows): Rows | undefined {
  const { root, text, starts, facts } = outlineOf(snapshot);
  if (!root.hasError) return undefined;
  const line = (row: number) => text.slice(starts[row], starts[row + 1] - 1);
  return findItem({ line, total: starts.length - 1 }, facts, focus, (row) => {
    const node = root.namedDescendantForIndex(starts[row], starts[row] + 1);
    return [node, node?.parent].some((each) =>
      each && (facts.comments.includes(each.type) || facts.strings.includes(each.type))
    );
  });
}

/** By the text alone, which cannot tell a line of code from one in a string or a comment. */
export function findItem(
  { line, total }: { line(row: number): string; total: number },
  { item_start }: Facts,
  focus: Rows,
  isLiteral: (row: number) => boolean = () => false,
): Rows | undefined {
  if (!item_start) return undefined;
  const pattern = new RegExp(`^(?:${item_start})`);
  const startsItem = (row: number) =>
    pattern.test(line(row)) && (row === 0 || BREAK.test(line(row - 1))) && !isLiteral(row);

  let [start, end] = [Math.min(focus.start, total - 1), Math.min(focus.end, total)];
  while (start > 0 && end - start <= MAX_ROWS && !startsItem(start)) start--;
  end = Math.max(end, start + 1);
  while (end < total && end - start <= MAX_ROWS && !startsItem(end)) end++;
  if (end - start > MAX_ROWS) return undefined;
  // The directives between two items belong to neither, and would not pair up.
  let last = end;
  while (last - 1 > start && /^\s*$|^#|^\s*\/?\*/.test(line(last - 1))) {
    if (line(--last).startsWith("#") && last >= focus.end) end = last;
  }
  return { start, end };
}

/** Whether an item's own tree says how its lines nest. */
export function isSound(root: Node): boolean {
  return [root, ...root.children as Node[]].every((node) =>
    !node.isError || node.endPosition.row - node.startPosition.row < SLIP_ROWS
  );
}

function outlineOf({ tree, text, starts, language }: Snapshot): Outline {
  return { root: tree!.rootNode, text, starts, facts: language.facts };
}

/** The root, and the nodes around the item that start above it. */
function ancestorsOf({ root, starts }: Outline, { start }: Rows): Node[] {
  const target = root.descendantForIndex(starts[start], starts[start] + 1);
  const path = [root];
  for (let node = root; target && node.id !== target.id;) {
    node = node.childWithDescendant(target) ?? target;
    if (node.startIndex >= starts[start]) break;
    path.push(node);
  }
  return path;
}
