/**
 * Checks each replacement as any other rewrite is checked. The sink `rewrite` adds parentheses or
 * refuses, and `replace` only warns.
 */

import { rolesIn } from "../analysis/roles.ts";
import {
  ADDS_ERROR,
  addsError,
  forbidden,
  isNode,
  LOSES_COMMENT,
  losesComment,
  REGROUPS,
  writtenSpan,
} from "../rewrite/check.ts";
import { isDelimited, isLoose, parenthesized, type Trial } from "../rewrite/parentheses.ts";
import { type Rewrite, shifted } from "../rewrite/rewrite.ts";
import { terminated } from "../rewrite/settle.ts";
import { errorsIn } from "../syntax/errors.ts";
import { covers, nodeAt } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import { literalAt } from "../syntax/region.ts";
import type { View } from "../syntax/view.ts";
import type { Found, Search } from "./found.ts";
import { pace } from "./pace.ts";

const NEEDS_MENDING =
  "it is read differently without the parentheses or the terminator that rewrite() adds";

/** The rewrites to make. `together` is the text with all of `filled` made. */
export async function reviewed(
  sink: "replace" | "rewrite",
  filled: readonly { node: Found; rewrite: Rewrite }[],
  view: View,
  together: View,
  search: Search,
): Promise<Rewrite[]> {
  const kept: Rewrite[] = [];
  let shift = 0;
  for (const { node, rewrite } of filled) {
    await pace(search);
    const { mended, fault } = review(view, rewrite, together, shift);
    shift += rewrite.text.length - (rewrite.endIndex - rewrite.startIndex);
    const where = `${node.path}:${node.range.start.line + 1}`;
    if (sink === "replace") {
      const doubt = fault ?? (mended.text !== rewrite.text && NEEDS_MENDING);
      if (doubt) search.note(`${where}: check this replacement: ${doubt}`);
      kept.push(rewrite);
    } else if (fault) search.note(`${where}: rewrite is refused: ${fault}`, true);
    else kept.push(mended);
  }
  return kept;
}

interface Verdict {
  /** With the parentheses and the terminator that it needs. */
  mended: Rewrite;
  /** Why it is wrong even with those. */
  fault?: string;
}

/**
 * `together` is the text with all of a file's rewrites made, where this one is `shift` further on. Only
 * one that looks wrong there costs a parse of its own.
 */
function review(view: View, filled: Rewrite, together: View, shift: number): Verdict {
  const written = shifted(writtenSpan(filled), shift);
  const whole = {
    startIndex: 0,
    endIndex: filled.text.length,
    isSafe: isDelimited(view.text, filled),
  };
  // One word in the place of another cannot regroup anything.
  if (/^\w+ \w+$/.test(`${view.slice(filled)} ${filled.text}`) && !together.root.hasError) {
    return { mended: filled };
  }
  const inPlace = { rewrite: { ...filled, ...shifted(filled, shift) }, after: together };
  const isSound = errorsIn(together, written).length === 0 &&
    ![...filled.operands!, whole].some((operand) => isLoose(inPlace, operand)) &&
    !faultIn(view, filled, inPlace);
  if (isSound) return { mended: terminated(view, { rewrite: filled, after: view.edited(filled) }) };

  // A capture that became part of a longer name, a string or a comment is only text.
  const isCode = (part: Span) => {
    const { startIndex, endIndex } = shifted(part, written.startIndex);
    const isGlued = [startIndex, endIndex].some((at) =>
      /^\w\w$/.test(together.text.slice(at - 1, at + 1))
    );
    const literal = literalAt(together, startIndex);
    return startIndex < endIndex && !isGlued &&
      !(literal && literal.startIndex < startIndex && literal.endIndex >= endIndex);
  };
  const captures = filled.operands!.filter(isCode);
  const isOperand = isCode(whole) && !literalAt(view, filled.startIndex + 1) &&
    isExpression(view, filled);
  const rewrite = { ...filled, operands: [...captures, ...isOperand ? [whole] : []] };

  const trial = parenthesized(view, rewrite);
  const fault = addsError(view, trial.after, trial.rewrite)
    ? ADDS_ERROR
    : trial.rewrite.operands!.some((operand) => isLoose(trial, operand))
    ? REGROUPS
    : faultIn(view, filled, trial);
  return { mended: terminated(view, trial), fault };
}

/** In a language that has no roles, any node may be an expression. */
function isExpression(view: View, span: Span): boolean {
  return !view.language.query("roles") || view.path(span.startIndex, span.endIndex)
    .some((node) => covers(span, node) && rolesIn(view).is(node, "expression"));
}

function faultIn(view: View, old: Span, { rewrite, after }: Trial): string | undefined {
  const written = writtenSpan(rewrite);
  const isComment = view.language.facts.comments.includes(nodeAt(view, old)?.type ?? "");
  if (!isComment && losesComment(view, old, after, written)) return LOSES_COMMENT;
  // Two statements in the place of one are fine in a block, and not as the body of an `if`.
  const around = (each: View, span: Span) =>
    each.path(span.startIndex, span.endIndex).find((node) => !covers(span, node));
  if (rewrite.text.trim() && !isComment && !isNode(after, written)) {
    const [was, now] = [around(view, old), around(after, written)];
    if (was && now && was.type !== now.type) return REGROUPS;
  }
  return forbidden(rewrite, after);
}
