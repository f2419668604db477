/** The edits that features give, as plain data, and functions on them. */

import type { Document } from "./document.ts";
import { advance, comparePositions, type Position, type Range } from "./position.ts";

export interface Replacement {
  range: Range;
  /** Final text, with "\n" between lines and all of its indentation. */
  text: string;
}

/** A tab stop, by offsets into an edit's text. Equal indices mirror each other. */
export interface Stop {
  /** From 1. */
  index: number;
  start: number;
  end: number;
  choices?: string[];
  /** `/regex/format/flags`: this stop shows what is typed for its index, changed in that way. */
  transform?: string;
  /** Of the stops with its index, the user types in this one. By default that is the first. */
  primary?: true;
  /** If the user types one of `names` for its index, the editor says so and writes `instead`. */
  taken?: { names: string[]; instead: string };
}

/** What every feature hands to the editor. */
export interface Edit extends Replacement {
  /** Where the cursor ends, after any tab stops, as an offset into `text`. */
  cursor?: number;
  stops?: Stop[];
  /** Changes elsewhere in the same state of the document. No two ranges overlap. */
  also?: Replacement[];
}

const isLowSurrogate = (code: number) => code >= 0xdc00 && code <= 0xdfff;

/** `change`, without the text at either end that it leaves as it is. */
export function trimmed(document: Document, change: Replacement): Replacement {
  const [old, text] = [document.slice(change.range), change.text];
  const most = Math.min(old.length, text.length);
  let head = 0;
  while (head < most && old[head] === text[head]) head++;
  if (head > 0 && isLowSurrogate(old.charCodeAt(head))) head--;
  let tail = 0;
  while (tail < most - head && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  if (tail > 0 && isLowSurrogate(old.charCodeAt(old.length - tail))) tail--;
  const start = advance(change.range.start, old.slice(0, head));
  return {
    range: { start, end: advance(start, old.slice(head, old.length - tail)) },
    text: text.slice(head, text.length - tail),
  };
}

/** `change`, with the cursor left at `position`, which lies outside it or at its end. */
export function keepingCursor(document: Document, change: Replacement, position: Position): Edit {
  // An edit places the cursor by its own text, so it must reach to where the cursor stays.
  const { range: { start, end }, text } = change;
  if (comparePositions(position, start) < 0) {
    const lead = document.slice({ start: position, end: start });
    return { range: { start: position, end }, text: lead + text, cursor: 0 };
  }
  const whole = text + document.slice({ start: end, end: position });
  return { range: { start, end: position }, text: whole, cursor: whole.length };
}

/** All that `edit` changes, last in the document first. */
export function replacementsOf(edit: Edit): Replacement[] {
  return [{ range: edit.range, text: edit.text }, ...edit.also ?? []].sort((a, b) =>
    comparePositions(b.range.start, a.range.start) || comparePositions(b.range.end, a.range.end)
  );
}

/**
 * Once `edit` is made, the line where its own text starts, and what stands before the text there.
 * Unlike `outcome`, it does not read the lines between its changes, which can be a whole file.
 */
export function landing(document: Document, edit: Edit): { line: number; lead: string } {
  let [shift, lead, from] = [0, "", { line: -1, character: 0 }];
  for (const { range, text } of replacementsOf(edit).reverse()) {
    const { start, end } = range;
    if (start.line !== from.line) [lead, from] = ["", { line: start.line, character: 0 }];
    lead += document.slice({ start: from, end: start });
    if (range === edit.range) break;
    const lines = (lead + text).split("\n");
    shift += lines.length - 1 - (end.line - start.line);
    [lead, from] = [lines.at(-1)!, end];
  }
  return { line: edit.range.start.line + shift, lead };
}

/** The lines that `edit` touches, as they are after it, and a way to find its offsets in them. */
export function outcome(
  document: Document,
  edit: Edit,
): { firstLine: number; lines: string[]; locate(offset: number): Position } {
  const changes = replacementsOf(edit).reverse();
  const origin = { line: changes[0].range.start.line, character: 0 };
  let [text, base, from] = ["", 0, origin];
  for (const change of changes) {
    text += document.slice({ start: from, end: change.range.start });
    if (change.range === edit.range) base = text.length;
    text += change.text;
    from = change.range.end;
  }
  text += document.line(from.line).slice(from.character);
  return {
    firstLine: origin.line,
    lines: text.split("\n"),
    locate: (offset) => advance(origin, text.slice(0, base + offset)),
  };
}
