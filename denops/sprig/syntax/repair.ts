/** Makes half-typed code parse, by the smallest insertion that a speculative copy accepts. */

import { errorCost, openBrackets } from "./errors.ts";
import type { Change } from "./layout.ts";
import { closeLiteral, literalAt } from "./region.ts";
import type { View } from "./view.ts";

/** Stands in for a name that is not typed yet. */
const PLACEHOLDER = "x";

/** Each try is a parse of the window. */
const MAX_TRIES = 12;

const insertion = (at: number, text: string): Change => ({ startIndex: at, endIndex: at, text });

/**
 * The least broken copy of `view`, with text inserted at or after `offset` only, so that offsets
 * up to there hold for both. It closes a string and brackets, and finishes the line.
 */
export function repair(view: View, offset: number): View {
  const near = (copy: View) => {
    // A parser often notices what a line lacks only at the next token.
    const line = copy.lineAt(offset);
    const gap = copy.text.slice(line.endIndex).search(/\S|$/);
    return errorCost(copy, { startIndex: line.startIndex, endIndex: line.endIndex + gap });
  };
  const base = closeLiteral(view, offset);
  let [best, least] = [base, near(base)];
  // A blank line lies in no statement, and where indentation makes the blocks, in no block.
  if (base.slice(base.lineAt(offset)).trim() === "" && !literalAt(base, offset)) {
    const named = repair(base.inserted(offset, PLACEHOLDER), offset + PLACEHOLDER.length);
    return near(named) <= least ? named : base;
  }
  if (least === 0) return base;
  let tries = 0;
  for (const changes of candidates(base, offset)) {
    const copy = base.edited(...changes);
    const cost = near(copy);
    if (cost < least) [best, least] = [copy, cost];
    if (least === 0 || ++tries >= MAX_TRIES) break;
  }
  return best;
}

/** Where the code of the line around `offset` ends: before blanks and a trailing comment. */
export function codeEnd(view: View, offset: number): number {
  const line = view.lineAt(offset);
  let end = line.endIndex;
  for (;;) {
    while (end > line.startIndex && /\s/.test(view.text[end - 1])) end--;
    const comment = end > line.startIndex &&
      view.path(end - 1, end).findLast(({ type }) => view.language.facts.comments.includes(type));
    if (!comment) return end;
    end = Math.max(comment.startIndex, line.startIndex);
  }
}

function* candidates(view: View, offset: number): Generator<Change[]> {
  const end = Math.max(offset, codeEnd(view, offset));
  const lacksName = !literalAt(view, offset) &&
    /(?:[.:=+\-*/%<>&|!?]\s*|\w\s+)$/.test(
      view.text.slice(view.lineAt(offset).startIndex, offset),
    ) &&
    !/\w/.test(view.text[offset]);
  const name = lacksName ? [insertion(offset, PLACEHOLDER)] : [];

  // Brackets pair up from the inside, so the ones left over need not be the ones left open.
  const open = openBrackets(view, offset);
  const unpaired = open.filter(({ closed }) => !closed).map(({ closer }) => closer).join("");
  const innermost = open.slice(0, unpaired.length).map(({ closer }) => closer).join("");
  const [, inline, blocks] = /^([^}]*)(.*)$/.exec(innermost)!;

  const tails = ["", ...view.language.facts.tails];
  if (name.length > 0 || innermost) yield [...name, insertion(end, innermost)];
  for (const tail of tails.slice(1)) yield [...name, insertion(end, inline + tail + blocks)];
  if (blocks) yield [...name, insertion(end, innermost + (tails[1] ?? ""))];
  if (!unpaired) return;
  for (const tail of tails.slice(0, 2)) {
    yield [...name, insertion(end, tail), insertion(view.text.length, unpaired + "\n")];
  }
}
