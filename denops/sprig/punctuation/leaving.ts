/** Where Esc may add a mark: on the line that it leaves, and on the copies that a count has made. */

import type { Place } from "../engine/place.ts";
import type { Document } from "../text/document.ts";
import type { Edit } from "../text/edit.ts";
import { comparePositions, indentOf, type Position } from "../text/position.ts";
import { insertionOf, isSure, markAt } from "./decide.ts";
import { ONLY_CLOSERS, type Site, siteAt } from "./site.ts";
import type { Locate } from "./typist.ts";
import { windowWithHeaders } from "./window.ts";

interface LeftLine {
  /** The end of the line's code, if it has any. */
  site?: Site;
  /** Whether only closing brackets, a quote or a comment follow the cursor. */
  isAtEnd?: boolean;
  /** The end of the last code before the cursor, on whichever line. */
  lastCode?(): Site | undefined;
}

export function leftLine(place: Place, typed = windowWithHeaders(place)): LeftLine {
  if (!typed) return {};
  const offset = typed.offset(place.position);
  const lineEnd = typed.lineAt(offset).endIndex;
  // The rules expect the new line that Enter opens.
  const view = typed.inserted(lineEnd, "\n");
  const site = siteAt(place, view, lineEnd);
  const rest = site?.nesting.masked.code.slice(offset, lineEnd) ?? "";
  return {
    site,
    isAtEnd: ONLY_CLOSERS.test(rest.replace(/^["'`]/, "")),
    lastCode: () => siteAt(place, view, typed.text.slice(0, offset).trimEnd().length),
  };
}

/**
 * What Esc adds after a count, as in `3o`. `own` is what it adds with none. The lines from `first`
 * that read as the cursor's does all get the mark of the earliest, which alone has no unfinished
 * copy above it.
 */
export async function withCopies(
  own: Edit[],
  document: Document,
  first: number,
  cursor: Position,
  at: Locate,
): Promise<Edit[]> {
  const indent = (line: number) => indentOf(document.line(line));
  const code = document.line(cursor.line).trimStart();
  const copies = Array.from({ length: cursor.line - first }, (_, index) => first + index)
    .filter((line) => document.line(line).trimStart() === code);
  if (copies.length === 0) return own;
  const sameSpot = ({ line: from, character }: Position, line: number) => (
    { line, character: character + indent(line).length - indent(from).length }
  );
  // For want of the mark, the editor may have indented the line after a copy as its continuation.
  const margin = indent(first);
  const isContinued = (line: number) =>
    indent(copies[0]) === margin && indent(line + 1).length > margin.length;

  const insertion = await at(sameSpot(cursor, copies[0]), (place) => {
    let view = windowWithHeaders(place);
    if (view && isContinued(copies[0])) {
      const startIndex = view.offset({ line: place.position.line + 1, character: 0 });
      const endIndex = startIndex + indent(copies[0] + 1).length - margin.length;
      view = view.edited({ startIndex, endIndex, text: "" });
    }
    const { site, isAtEnd } = leftLine(place, view);
    const due = site && isAtEnd ? markAt(site) : undefined;
    return due && isSure(due) ? insertionOf(place, due) : undefined;
  });
  if (!insertion) return own;

  const { range: { start: spot }, text } = insertion;
  const mark = (line: number) => ({
    range: { start: sameSpot(spot, line), end: sameSpot(spot, line) },
    text,
  });
  const dedent = (line: number) => ({
    range: { start: { line, character: 0 }, end: { line, character: indent(line).length } },
    text: margin,
  });
  // The last item of a list may differ from the others in taking no comma.
  const isLastDone = text === "," || own.some(({ range }) => range.start.line === cursor.line);
  return [
    ...copies.map(mark),
    ...copies.filter((line) => text !== ":" && isContinued(line)).map((line) => dedent(line + 1)),
    ...own,
    ...isLastDone ? [] : [mark(cursor.line)],
  ].sort((a, b) => comparePositions(a.range.start, b.range.start));
}
