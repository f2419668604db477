/** The word that closes a block, such as `end` or `fi`, where a header lacks it. */

import { errorsIn } from "../syntax/errors.ts";
import type { Edit, Replacement } from "../text/edit.ts";
import { indentOf, type Position } from "../text/position.ts";
import { closersOf } from "./closers.ts";
import { endBefore, indentAt, lineStart, startAfter } from "./nesting.ts";
import { textFor } from "./rules.ts";
import type { Site } from "./site.ts";

export interface BlockEnd {
  /** The word, with the brackets that the header's line leaves open: `end)`. */
  text: string;
  indent: string;
  /** The last line of the body, which is the site's line if there is no body yet. */
  lastLine: number;
  /** Whether the block around this one is indented alike, so that their words look the same. */
  isLevelWithParent: boolean;
  /** Whether Enter has moved the `)` of a call around the block to the next line. */
  goesBeforeClosers: boolean;
}

/** What the block of `levels[depth]` lacks, given that its header ends at `headerEnd`. */
function missingEnd(site: Site, depth: number, headerEnd: number): BlockEnd | undefined {
  const { view, nesting } = site;
  const { masked: { bare, text }, levels, rules } = nesting;
  const { opener, from } = levels[depth];
  const point = Math.max(nesting.point, headerEnd);
  const word = textFor(rules.block_ends, emptied(bare.slice(from - opener.length, headerEnd)));
  const areAllClosed = levels.every(({ opener, to }) => opener.length < 2 || to !== undefined);
  if (opener.length < 2 || !word || areAllClosed || errorsIn(view).length === 0) return undefined;

  // The tree shows that some word is missing, and the layout shows whose it is.
  const isChained = bare[startAfter(bare, lineStart(bare, from))] === ".";
  const aligned = isChained ? from : levels[depth - 1].start;
  const margin = indentAt(text, aligned);
  let below = startAfter(bare, point);
  while (below < bare.length && indentAt(text, below) > margin) {
    below = startAfter(bare, view.lineAt(below).endIndex);
  }
  const parent = levels.slice(0, depth).findLast(({ opener }) => opener.length > 1);
  const isLevelWithParent = parent?.margin === margin;
  const hasCloser = below < bare.length && indentAt(text, below) === margin &&
    nesting.resumes(below);
  const isParents = isLevelWithParent && parent.to === undefined &&
    below === startAfter(bare, point);
  if (hasCloser && !isParents) return undefined;

  // An autopairs plugin has written them, and Enter has moved them to the next line.
  const areWritten = /^ *\n[ \t]*[)\]}]/.test(bare.slice(point, point + 200));
  return {
    text: word + (areWritten ? "" : closersAround(site, depth)),
    indent: indentOf(text.slice(lineStart(text, aligned), aligned)),
    lastLine: view.position(Math.max(point, endBefore(bare, below))).line,
    isLevelWithParent,
    goesBeforeClosers: areWritten,
  };
}

/** What closes the brackets that the header's line leaves open before `levels[depth]`. */
function closersAround({ nesting }: Site, depth: number): string {
  const line = lineStart(nesting.masked.bare, nesting.levels[depth].from);
  const around = nesting.levels.slice(0, depth);
  const outside = around.findLastIndex(({ opener, from, to }) =>
    opener.length !== 1 || to !== undefined || from <= line
  );
  return closersOf(nesting, around.slice(outside + 1).reverse());
}

/** Adds those closers to the bare `end` that a plugin such as endwise has written below the header. */
export function closersAfterWord(site: Site): Replacement | undefined {
  const { masked: { bare }, levels, innermost, point, next } = site.nesting;
  const isEmptyBlock = innermost.opener.length > 1 && innermost.from > lineStart(bare, point) &&
    innermost.to === next;
  const word = isEmptyBlock && /^\w+(?= *\n)/.exec(bare.slice(next, next + 20))?.[0];
  const text = word && closersAround(site, levels.length - 1);
  if (!text) return undefined;
  const start = site.place.toHostPosition(site.view.position(next + word.length));
  return { range: { start, end: start }, text };
}

/** With nothing inside its brackets, so that a header of several lines reads as one line. */
function emptied(header: string): string {
  let depth = 0;
  return header.replace(/[^]/g, (char) => {
    depth -= Number(")]}".includes(char));
    const kept = depth > 0 ? "" : char;
    depth += Number("([{".includes(char));
    return kept;
  });
}

/** What the header that ends at the site lacks. */
export function blockEndAfterHeader(site: Site): BlockEnd | undefined {
  const { levels, point, masked: { bare } } = site.nesting;
  const depth = levels.findLastIndex(({ opener }) => opener.length > 1);
  if (depth < 0) return undefined;
  const bracket = levels[depth + 1];
  if (!bracket) return missingEnd(site, depth, point);
  // Enter was pressed between the header's own brackets, as in `def f(‸)`.
  if (bracket.to === undefined || levels[depth].from <= lineStart(bare, point)) return undefined;
  return missingEnd(site, depth, endBefore(bare, site.view.lineAt(bracket.to).endIndex));
}

/** What the blocks around the site lack, innermost first, of those whose header is in `lines`. */
export function blockEndsAround(site: Site, lines: { first: number; last: number }): BlockEnd[] {
  const { view, nesting: { levels, masked: { bare } } } = site;
  return levels.flatMap(({ from }, depth) => {
    const { line } = view.position(from);
    if (depth === 0 || line < lines.first || line > lines.last) return [];
    return missingEnd(site, depth, endBefore(bare, view.lineAt(from).endIndex)) ?? [];
  }).reverse();
}

/** Writes `ends` below the cursor, which stays where it is. */
export function blockEndEdit(
  { place: { document } }: Site,
  ends: BlockEnd[],
  cursor: Position,
): Edit {
  const text = ends.map(({ indent, text }) => `\n${indent}${text}`).join("");
  const own = document.line(cursor.line);
  if (ends[0].goesBeforeClosers && /^\s*[)\]}]/.test(own)) {
    // An autopairs plugin has written the call's `)`, and the word goes before it.
    const body = document.indented(ends[0].indent);
    const end = { ...cursor, character: indentOf(own).length };
    return {
      range: { start: { ...end, character: 0 }, end },
      text: body + text,
      cursor: body.length,
    };
  }
  const line = Math.max(cursor.line, ...ends.map(({ lastLine }) => lastLine));
  const end = document.clamp({ line, character: Infinity });
  const isAtCursor = line === cursor.line && !/[)\]}]/.test(own);
  return { range: { start: end, end }, text, ...isAtCursor && { cursor: 0 } };
}
