/** What a key writes below the cursor: the word that closes a block, and the mark after a closer. */

import type { Edit } from "../text/edit.ts";
import type { Position } from "../text/position.ts";
import {
  type BlockEnd,
  blockEndAfterHeader,
  blockEndEdit,
  blockEndsAround,
  closersAfterWord,
} from "./block_end.ts";
import { closerIn, closerLinesBelow, closerOfEmptyBlock, throughMark } from "./closers.ts";
import { insertionOf, isSure, markAt } from "./decide.ts";
import { indentAt } from "./nesting.ts";
import type { Pending } from "./pending.ts";
import { codeOfLine, type Site } from "./site.ts";

/** Which of the two a key may write. */
export interface Wanted {
  marks: boolean;
  words: boolean;
}

/** The lines of the buffer that one visit to Insert mode has written. */
export interface Written {
  first: number;
  last: number;
}

/** `site` ends the line that Enter has just left, and the edit is one of the buffer. */
export function belowHeader(site: Site, wanted: Wanted): { edit?: Edit; pending?: Pending } {
  const { place, nesting: { rules } } = site;
  const anchor = place.toHostPosition(site.position).line;
  const header = place.host.line(anchor).trim();
  const end = wanted.words ? blockEndAfterHeader(site) : undefined;
  if (end) {
    const cursor = { line: site.position.line + 1, character: 0 };
    const { edit, due } = closingEdit(site, [end], cursor, wanted);
    const block = { header, margin: indentAt(end.indent, 0) };
    return {
      edit,
      pending: { anchor, block, head: end.text, due, isOwnWord: !end.isLevelWithParent, rules },
    };
  }
  const brackets = wanted.words ? closersAfterWord(site) : undefined;
  if (brackets) return { edit: brackets };
  const found = wanted.marks ? closerOfEmptyBlock(site) : undefined;
  if (!found || found.due.verdict === "unsure") return {};
  const { closer, due } = found;
  const block = { header, margin: indentAt(place.host.line(anchor), 0) };
  const pending = { anchor, block, head: codeOfLine(closer), due, rules };
  if (!isSure(due)) return { pending };
  // The user may go on typing before the closer, and then over it.
  const isOnCursorLine = closer.position.line === site.position.line + 1;
  return isOnCursorLine
    ? { pending: { ...pending, isDeferred: true } }
    : { edit: insertionOf(place, due), pending };
}

/** For text that was written with no Enter that sprig saw, as by `.`. The site is the cursor's line. */
export function belowWritten(site: Site, lines: Written, wanted: Wanted): Edit[] {
  const { place } = site;
  const shift = place.toHostPosition(site.position).line - site.position.line;
  const headers = { first: lines.first - shift, last: place.position.line - 1 };
  const isAtEnd = place.position.character === place.document.line(place.position.line).length;
  const ends = wanted.words && isAtEnd ? blockEndsAround(site, headers) : [];
  const edit = ends.length > 0 && closingEdit(site, ends, place.position, wanted).edit;
  if (edit) return [{ ...edit, cursor: undefined }];
  const edits = [];
  for (const closer of wanted.marks ? closerLinesBelow(site) : []) {
    if (closer.position.line + shift > lines.last) break;
    const due = markAt(closer);
    if (due?.verdict === "yes") edits.push(insertionOf(place, due));
  }
  return edits;
}

/** The edit that writes `ends`, and the mark that is due after the last of them. */
function closingEdit(site: Site, ends: BlockEnd[], cursor: Position, { marks }: Wanted) {
  const plain = blockEndEdit(site, ends, cursor);
  const closer = marks ? closerIn(site.place, plain) : undefined;
  const edit = closer && isSure(closer.due)
    ? { ...throughMark(plain, closer), cursor: plain.cursor }
    : plain;
  const due = closer?.due.verdict === "unsure" || closer?.passed ? undefined : closer?.due;
  return { edit: site.place.toHost(edit), due };
}
