/**
 * Where new code needs parentheses. There is no table of precedence: an operand needs them if the
 * grammar reads it as one node only when it has them, or if it falls into one of the pitfalls.
 */

import { covers } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { View } from "../syntax/view.ts";
import { addsError, isNode } from "./check.ts";
import { pitfallAt } from "./pitfalls.ts";
import { type Operand, type Rewrite, shifted, withSpans } from "./rewrite.ts";

/** Finding out whether a pair is needless costs a parse. */
const MAX_RECHECKED = 6;

export interface Trial {
  rewrite: Rewrite;
  /** The view with it made. It is parsed only when its tree is read. */
  after: View;
}

/**
 * `rewrite` with the parentheses that help. An operand that they do not help is left as it is, for
 * the check to find. Without `mindsErrors`, a syntax error alone is no reason to try them.
 */
export function parenthesized(view: View, rewrite: Rewrite, mindsErrors = true): Trial {
  const operands = rewrite.operands ?? [];
  const trial = (wrapped: Operand[]): Trial => {
    const result = withParentheses(rewrite, wrapped);
    return { rewrite: result, after: view.edited(result) };
  };
  const looseIn = (each: Trial, among: Operand[]) =>
    among.filter((operand) => isLoose(each, each.rewrite.operands![operands.indexOf(operand)]));
  const isBroken = ({ rewrite, after }: Trial) => mindsErrors && addsError(view, after, rewrite);
  const depthOf = (operand: Span) =>
    operands.filter((other) => covers(other, operand) && !covers(operand, other)).length;

  let [best, wrapped] = [trial([]), [] as Operand[]];
  // Inner ones first: once `a + b` in `-a + b` has its pair, the whole needs none.
  for (const [, level] of [...Map.groupBy(operands, depthOf)].sort(([a], [b]) => b - a)) {
    const loose = looseIn(best, level);
    const doubted = level.filter(({ isSafe }) => !isSafe);
    for (let suspects of [loose, doubted]) {
      // In a broken tree the culprit may well look like a node, so then all are tried.
      if (suspects.length === 0 || suspects === doubted && !isBroken(best)) continue;
      let next = trial([...wrapped, ...suspects]);
      if (looseIn(next, suspects).length > 0 || suspects !== loose && isBroken(next)) continue;
      for (const spared of suspects.length <= MAX_RECHECKED ? suspects : []) {
        const fewer = suspects.filter((each) => each !== spared);
        const other = fewer.length > 0 && trial([...wrapped, ...fewer]);
        if (!other || looseIn(other, level).length > 0 || isBroken(other)) continue;
        [next, suspects] = [other, fewer];
      }
      [best, wrapped] = [next, [...wrapped, ...suspects]];
    }
  }
  return best;
}

/** Whether the compiler would not read `operand`, a span of the rewrite's text, as one expression. */
export function isLoose({ rewrite, after }: Trial, operand: Operand): boolean {
  const span = shifted(operand, rewrite.startIndex);
  if (pitfallAt(after, span, "parentheses")) return true;
  return !operand.isSafe && !isNode(after, span);
}

/** A span that covers one of `wrapped` covers its parentheses too. A point at either end is outside. */
function withParentheses(rewrite: Rewrite, wrapped: Span[]): Rewrite {
  const pairs = wrapped.filter((span, at) =>
    wrapped.findIndex((other) => covers(span, other) && covers(other, span)) === at
  );
  const marks = pairs.flatMap(({ startIndex, endIndex }) => [
    { at: startIndex, mark: "(" },
    { at: endIndex, mark: ")" },
  ]);
  let { text } = rewrite;
  for (const { at, mark } of marks.sort((a, b) => b.at - a.at || a.mark.localeCompare(b.mark))) {
    text = text.slice(0, at) + mark + text.slice(at);
  }
  return withSpans({ ...rewrite, text }, (span) => {
    let { startIndex, endIndex } = span;
    for (const pair of pairs) {
      const isAfter = span.startIndex >= pair.endIndex;
      if (!isAfter && span.endIndex <= pair.startIndex) continue;
      const isAround = covers(span, pair);
      startIndex += isAfter ? 2 : isAround ? 0 : 1;
      endIndex += isAfter || isAround ? 2 : 1;
    }
    return { startIndex, endIndex };
  });
}

/** Whether nothing on either side of `span` could bind to a part of it. */
export function isDelimited(text: string, { startIndex, endIndex }: Span): boolean {
  const before = text.slice(Math.max(0, startIndex - 200), startIndex);
  return /(?:^|[(,[{;]|[^=!<>~]=|\breturn)\s*$/.test(before) &&
    /^\s*(?:[),;\]}]|$)|^[ \t]*\n\s*[\w$]/.test(text.slice(endIndex, endIndex + 200));
}
