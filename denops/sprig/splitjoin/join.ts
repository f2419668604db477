/** Puts a node, with all that is in it, on one line. */

import { refuse } from "../rewrite/refusal.ts";
import type { Document } from "../text/document.ts";
import type { Code } from "./code.ts";
import { Draft } from "./draft.ts";
import { isSeparator, type List, readList, tailOf } from "./lists.ts";
import { keepsWhitespace } from "./markup.ts";

const BLOCK_COMMENT = /^(\/\*|<!--|--\[=*\[)/;
const TIGHT_AFTER = /^'[([]'$/;
const TIGHT_BEFORE = /^'[)\],;]'$/;

/** The best first. The second keeps last separators, in case one of them has a meaning. */
export function* joinDrafts(code: Code, list: List, document: Document): Generator<Draft> {
  if (typeof list.settings.join === "string") refuse(list.settings.join);
  if (list.joints && keepsWhitespace(code, list.piece)) {
    refuse("the element shows its white space as it is written");
  }
  demandJoinable(code);
  const lists = code.pieces.filter((piece) => piece.children.length > 0 && code.isBroken(piece))
    .flatMap((piece) => readList(code, piece) ?? []);
  for (const dropsSeparators of [true, false]) {
    const draft = new Draft(code, document);
    code.tokens.forEach((_, index) => {
      if (code.startsLine(index)) draft.gaps.set(index, looseJoint(code, index));
    });
    for (const each of lists) {
      closeUp(draft, each);
      const tail = dropsSeparators && each.close !== undefined && tailOf(code, each);
      if (tail && tail.isSeparated) draft.dropped.add(tail.end);
    }
    if (dropsSeparators) dropParentheses(draft, list);
    yield draft;
  }
}

function demandJoinable(code: Code): void {
  const { tokens, pieces, view, rules: { data } } = code;
  for (const [index, token] of tokens.entries()) {
    const endsAll = index === tokens.length - 1 && !code.startsLine(index);
    if (code.isComment(token) && !BLOCK_COMMENT.test(code.text(token)) && !endsAll) {
      refuse("it would join across a line comment");
    }
  }
  for (const { nodes, reason } of data.no_join_across) {
    if (pieces.some((piece) => piece !== code.root && code.is(piece, nodes))) refuse(reason);
  }
  for (const [index, token] of tokens.entries()) {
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
function looseJoint(code: Code, index: number): string {
  const { joints, chain } = code.rules.data;
  const [left, right] = [code.tokens[index - 1], code.tokens[index]];
  const joint = joints.find(({ after, before }) =>
    (after.length === 0 || code.hasEdge("last", code.codeBefore(index), after)) &&
    (before.length === 0 || code.hasEdge("first", index, before))
  );
  if (joint) return joint.text;
  // The dot after a number would become its decimal point.
  const isLink = code.is(left, chain.operators) ||
    code.is(right, chain.operators) && !/^\d+$/.test(code.text(left));
  return isLink || TIGHT_AFTER.test(left.type) || TIGHT_BEFORE.test(right.type) ? "" : " ";
}

function closeUp(draft: Draft, list: List): void {
  const { code } = draft;
  const { settings, open, close, breaks, joints } = list;
  if (joints) return joints.forEach((text, before) => draft.gaps.set(before, text));
  const isBracketed = close !== undefined;
  for (const { before, role } of breaks) {
    const isEdge = role === "close" || isBracketed && before - 1 === open;
    const isEmpty = role === "close" && before - 1 === open && !/\w/.test(code.tokens[before].type);
    draft.gaps.set(before, isEdge && (isEmpty || !settings.space_in_brackets) ? "" : " ");

    const end = code.codeBefore(before);
    const needsTerminator = settings.terminator !== "" && (role === "item" || role === "clause") &&
      end !== open && !isSeparator(code, settings, end) &&
      code.view.text.slice(code.tokens[end].endIndex, code.tokens[before].startIndex).includes(
        "\n",
      ) &&
      !code.hasEdge("last", end, settings.no_terminator_after);
    if (needsTerminator) draft.suffixes.set(end, settings.terminator);
  }
}

function dropParentheses(draft: Draft, { settings, open, close }: List): void {
  if (settings.brackets !== "added" || open === undefined || close === undefined) return;
  draft.dropped.add(open).add(close);
  draft.gaps.set(open + 1, " ");
  draft.changesParentheses = true;
}
