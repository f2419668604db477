/** Lists in parentheses that the grammar cannot read, such as an SCSS map. A lexer reads them. */

import { errorsIn } from "../syntax/errors.ts";
import type { Span } from "../syntax/query.ts";
import { Code, type Piece } from "./code.ts";
import { type Cursor, isInline } from "./cursor.ts";
import { joinCandidates } from "./join.ts";
import { readLists } from "./lists.ts";
import type { Done, Request } from "./mod.ts";
import { isSplit, splitCandidates } from "./split.ts";
import { demandFits, toEdit } from "./verify.ts";

/** A token, or a pair of parentheses with all that is in it. */
interface Lexeme extends Span {
  type: string;
  children: Lexeme[];
}

/**
 * Only the white space between tokens changes, so nothing is reparsed. The list must have a syntax
 * error in or around it, unless `wouldAddError` says that the grammar rejects the result.
 */
export function inUnparsedList(
  cursor: Cursor,
  { mode, recursive = false }: Request,
  wouldAddError = false,
): Done | undefined {
  const { place, view, rules } = cursor;
  if (!rules.data.unparsed.node || !wouldAddError && !view.root.hasError) return undefined;
  const lists = listsAt(cursor);
  // A list that is inside a broken one may look sound.
  if (!wouldAddError && lists.every((each) => errorsIn(view, each).length === 0)) return undefined;
  for (const lexeme of lists.filter((each) => view.intact(each))) {
    const code = new Code(view, rules, [view.root], isInline(place), (code) => read(code, lexeme));
    const [list] = readLists(code, code.root);
    if (list?.isBroken && mode !== "split" && list.settings.join) {
      const [, withSeparatorsDropped] = joinCandidates(code, list, place.document);
      const rendering = withSeparatorsDropped.render();
      demandFits(place, view.range(lexeme), rendering.text);
      return { mode: "join", edit: toEdit(place, code, rendering) };
    }
    if (!list?.settings.split || mode === "join") continue;
    if (isSplit(code, list) && !recursive) return undefined;
    const [respacing] = splitCandidates(code, list, place.document, recursive);
    return { mode: "split", edit: toEdit(place, code, respacing.render()) };
  }
}

/** The list that follows the cursor in its line and statement, and those around it, innermost first. */
function listsAt({ view, rules, offset }: Cursor): Lexeme[] {
  const { node, comment, token } = rules.data.unparsed;
  const pattern = new RegExp(`(?<comment>${comment?.source})|${token?.source}|\\S`, "g");
  const line = view.lineAt(offset);
  const open: Lexeme[] = [];
  const lists: Lexeme[] = [];
  for (const { 0: text, index, groups } of view.text.matchAll(pattern)) {
    const span = { startIndex: index, endIndex: index + text.length };
    if (index > offset && open.length === 0 && (index > line.endIndex || lists.length > 0)) break;
    if (text === "(") {
      const list = { ...span, type: node, children: [] };
      open.at(-1)?.children.push(list);
      open.push(list);
    }
    const type = groups!.comment ? "comment" : text.length === 1 ? `'${text}'` : "token";
    open.at(-1)?.children.push({ ...span, type, children: [] });
    // Whatever is still open at the end of a statement was never closed.
    if (/^[;{}]$/.test(text)) open.length = 0;
    const closed = text === ")" && open.pop();
    if (!closed) continue;
    closed.endIndex = span.endIndex;
    const lead = view.text.slice(offset, closed.startIndex);
    if (closed.endIndex > offset && !/[\n,;(){}]/.test(lead)) lists.push(closed);
  }
  return lists;
}

function read(code: Code, lexeme: Lexeme, parent?: Piece): Piece {
  const first = code.tokens.length;
  const piece: Piece = { ...lexeme, parent, children: [], first, last: first };
  code.pieces.push(piece);
  if (lexeme.children.length === 0) code.tokens.push(piece);
  piece.children = lexeme.children.map((child) => read(code, child, piece));
  piece.last = code.tokens.length - 1;
  return piece;
}
