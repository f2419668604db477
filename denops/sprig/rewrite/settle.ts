/** From what a feature proposes to an edit: parentheses, the check, and then the cursor. */

import { factsOf } from "../analysis/facts.ts";
import type { Place } from "../engine/place.ts";
import { codeEnd, neighbour, startsLine } from "../syntax/nodes.ts";
import type { View } from "../syntax/view.ts";
import { type Edit, keepingCursor } from "../text/edit.ts";
import { faultOf, writtenSpan } from "./check.ts";
import { parenthesized, type Trial } from "./parentheses.ts";
import { pitfallAt } from "./pitfalls.ts";
import { refuse } from "./refusal.ts";
import { type Rewrite, shifted, withSpans } from "./rewrite.ts";

/**
 * The first of `rewrites` that is sound, with the parentheses and the terminator that it needs.
 * Refuses with what is wrong with the first, if none is. `objection` is a feature's own further test.
 */
export function settle<T extends Rewrite>(
  view: View,
  rewrites: readonly T[],
  objection?: (trial: Trial) => string | undefined,
): T {
  let refusal: string | undefined;
  for (const proposed of rewrites) {
    const trial = parenthesized(view, proposed);
    const fault = faultOf(view, trial.rewrite, trial.after) ?? objection?.(trial);
    if (!fault) return { ...proposed, ...terminated(view, trial) };
    refusal ??= fault;
  }
  refuse(refusal!);
}

/** With a terminator in front, if it would continue the statement above, as `(a)` does after `b`. */
export function terminated(view: View, { rewrite, after }: Trial): Rewrite {
  const { startIndex, text } = rewrite;
  const isAtRisk = text[0] !== view.text[startIndex] && startsLine(view, startIndex) &&
    pitfallAt(after, writtenSpan(rewrite), "terminator");
  const statement = isAtRisk && view.path(startIndex, startIndex + 1).slice(0, -1)
    .findLast((node) => node.startIndex === startIndex);
  const previous = statement && neighbour(statement, "previousSibling");
  if (!previous || !previous.isNamed) return rewrite;
  // Nothing continues a block, or a statement that has its terminator. A probe tells which it is.
  const { terminator } = factsOf(view.language);
  const [probe, end] = [view.inserted(startIndex, `(x)${terminator}`), codeEnd(previous)];
  const isClosed = probe.path(end - 1, end)
    .some((node) => node.type === previous.type && codeEnd(node) === end);
  return isClosed ? rewrite : withSpans(
    { ...rewrite, text: terminator + text },
    (span) => shifted(span, terminator.length),
  );
}

/** A settled rewrite of `view` as an edit of the place's document. */
export function toEdit({ document, position }: Place, view: View, rewrite: Rewrite): Edit {
  const { startIndex, endIndex, text, selection, also } = rewrite;
  const [range, offset] = [view.range(rewrite), view.offset(position)];
  const stops = [...rewrite.stops ?? []];
  if (selection) {
    const index = Math.max(0, ...stops.map((stop) => stop.index)) + 1;
    stops.push({ index, start: selection.startIndex, end: selection.endIndex });
  }
  const cursor = rewrite.cursor ?? selection?.endIndex;
  if (stops.length > 0) return { range, text, cursor: cursor ?? text.length, stops, also };
  if (cursor !== undefined) return { range, text, cursor, also };
  if (offset < startIndex || offset > endIndex) {
    return { ...keepingCursor(document, { range, text }, position), also };
  }
  const inside = Math.min(offset - startIndex, Math.max(0, text.length - 1));
  return { range, text, cursor: offset === endIndex ? text.length : inside, also };
}
