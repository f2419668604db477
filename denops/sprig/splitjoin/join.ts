/** Puts a node, with all that is in it, on one line. */

import { refuse } from "../rewrite/refusal.ts";
import type { Document } from "../text/document.ts";
import type { Code, Piece } from "./code.ts";
import { Respacing } from "./respacing.ts";
import { isBracket, isSeparator, lastSeparatorOf, type List, readLists } from "./lists.ts";
import { keepsWhitespace } from "./markup.ts";

const BLOCK_COMMENT = /^(\/\*|<!--|--\[=*\[)/;
/** A continued line with no blank on either side of the break. */
const BARE_CONTINUATION = /^(\\\n|\n\s*\\)$/;
const TIGHT_AFTER = /^'[([]'$/;
const TIGHT_BEFORE = /^'[)\],;]'$/;

/** The best first. The later ones keep parentheses and last separators, in case those matter. */
export function* joinCandidates(code: Code, list: List, document: Document): Generator<Respacing> {
  if (typeof list.settings.join === "string") refuse(list.settings.join);
  if (list.joints && keepsWhitespace(code, list.piece)) {
    refuse("the element shows its white space as it is written");
  }
  demandJoinable(code, list);
  const lists = code.pieces.filter((piece) => piece.children.length > 0 && code.isBroken(piece))
    .flatMap((piece) => readLists(code, piece))
    .filter(({ isBroken, breaks }) => isBroken && breaks.every(({ before }) => list.joins(before)));
  for (const drops of ["parentheses", "separators", "nothing"]) {
    const respacing = new Respacing(code, document);
    respacing.lastMoved = list.extent?.last ?? Infinity;
    code.tokens.forEach((_, index) => {
      if (code.startsLine(index) && list.joins(index)) {
        respacing.gaps.set(index, gapOutsideList(code, index));
      }
    });
    for (const each of lists) {
      joinItems(respacing, each);
      const tail = drops !== "nothing" && each.close !== undefined && lastSeparatorOf(code, each);
      if (tail && each.settings.separator.includes(code.text(code.tokens[tail.end]))) {
        respacing.dropped.add(tail.end);
      }
    }
    if (drops === "parentheses") dropOpeners(respacing, list);
    yield respacing;
  }
}

function isLineComment(code: Code, token: Piece): boolean {
  const text = code.text(token);
  return code.isComment(token) && !BLOCK_COMMENT.test(text) &&
    !code.view.language.facts.quotes.some(([open, close]) =>
      open !== close && text.startsWith(open)
    );
}

function demandJoinable(code: Code, { joins }: List): void {
  const { tokens, pieces, view, rules: { data } } = code;
  if (tokens.slice(0, -1).some((token, index) => joins(index + 1) && isLineComment(code, token))) {
    refuse("it would join across a line comment");
  }
  const inside = pieces.filter((piece) => piece !== code.root && joins(piece.last));
  for (const { nodes, reason } of data.no_join_across) {
    if (inside.some((piece) => code.is(piece, nodes))) refuse(reason);
  }
  for (const [index, token] of tokens.entries()) {
    if (!joins(index)) continue;
    if (code.text(token).includes("\n")) {
      const isString = view.language.facts.strings.includes(token.type);
      const kind = code.isComment(token) ? "a comment" : isString ? "a string" : "text";
      refuse(`it holds ${kind} of several lines`);
    }
    const line = data.directive && code.startsLine(index) && view.lineAt(token.startIndex);
    if (line && data.directive!.test(view.slice(line))) refuse("it holds a preprocessor line");
  }
}

/** For a line break that is not between the items of a list. */
function gapOutsideList(code: Code, index: number): string {
  const { joints, chain, continuation } = code.rules.data;
  const [left, right] = [code.tokens[index - 1], code.tokens[index]];
  if (continuation !== "none" && BARE_CONTINUATION.test(code.gap(index))) return "";
  const joint = joints.find((gap) => code.isBetween(index, gap));
  if (joint) return joint.text;
  // The dot after a number would become its decimal point.
  const isLink = code.is(left, chain.operators) ||
    code.is(right, chain.operators) && !/^\d+$/.test(code.text(left));
  return isLink || TIGHT_AFTER.test(left.type) || TIGHT_BEFORE.test(right.type) ? "" : " ";
}

function joinItems(respacing: Respacing, list: List): void {
  const { code } = respacing;
  const { settings, open, close, breaks, joints } = list;
  if (joints) return joints.forEach((text, before) => respacing.gaps.set(before, text));
  if (settings.significant_space) {
    for (const { before } of breaks) if (code.startsLine(before)) respacing.gaps.set(before, " ");
    return;
  }
  const isBracketed = close !== undefined;
  for (const { before, role } of breaks) {
    const isEdge = role === "close" || isBracketed && before - 1 === open ||
      isBracket(code, before - 1) && code.is(code.tokens[before - 1], settings.attached);
    const isEmpty = role === "close" && before - 1 === open && !/\w/.test(code.tokens[before].type);
    respacing.gaps.set(before, isEdge && (isEmpty || !settings.space_in_brackets) ? "" : " ");

    const end = code.codeBefore(before);
    const needsTerminator = settings.terminator !== "" && (role === "item" || role === "clause") &&
      end !== open && !isSeparator(code, settings, end) &&
      code.isBroken({ first: end, last: before }) &&
      !code.hasEdge("last", end, settings.no_terminator_after);
    if (needsTerminator) respacing.suffixes.set(end, settings.terminator);
  }
}

/** Drops the parentheses, or the leading operator, that only a split form has. */
function dropOpeners(
  respacing: Respacing,
  { addsBrackets, leadingOperator, open, close }: List,
): void {
  const { code } = respacing;
  const lead = leadingOperator?.before;
  if (lead !== undefined && code.text(code.tokens[lead]) === leadingOperator!.text) {
    respacing.dropped.add(lead);
    respacing.gaps.set(lead + 1, " ");
  }
  if (!addsBrackets || open === undefined || close === undefined) return;
  respacing.dropped.add(open).add(close);
  respacing.gaps.set(open + 1, open > 0 ? " " : "");
  respacing.changesParentheses = true;
}
