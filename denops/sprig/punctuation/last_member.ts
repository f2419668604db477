/**
 * The mark after the last member of a list or block, which the grammar leaves open. With
 * `isOpenEnded` the closing bracket is not typed yet, so more members are to be expected.
 */

import type { Verdict } from "./decide.ts";
import { followsHabit, hasHangingLists, trailingCommaHabit } from "./habits.ts";
import { startAfter } from "./nesting.ts";
import type { Site } from "./site.ts";

/** Up to the bracket of a destructuring pattern, as in `const {` and `= ({`. */
const PATTERN_START = /(?:\b(?:const|let|var) |(?:= (?:async )?|\bfunction ?\w*)\()[{[]$/;
/** An expression that does nothing, and so is there for its value: `None`, `Ok(a)`, `&b.c`. */
const PLAIN_VALUE = /^(?:[&*!-]?[\w.:"]+|(?:\w+::)*[A-Z]\w*(?:\([^]*\)| \{[^]*\})|\([^]*\));?$/;

/** For the last expression of a block, which is the block's value unless a `;` follows. */
export function semicolonAfterLastExpression(
  site: Site,
  isOpenEnded: boolean,
  text: string,
): Verdict {
  const { levels, masked, innermost, rules: { values } } = site.nesting;
  for (let depth = levels.length - 1; depth > 0 && levels[depth].opener === "{"; depth--) {
    const header = withoutParentheses(site.nesting.header(depth));
    const [{ to }, parent] = [levels[depth], levels[depth - 1]];
    if (values.dropped.test(header)) {
      return !isOpenEnded && !text.endsWith("?;") && followsHabit(site, "bare_tail", text)
        ? "between"
        : "yes";
    }
    if (to !== undefined && PLAIN_VALUE.test(text)) break;
    const isLast = to !== undefined && !site.nesting.continues(startAfter(masked.bare, to + 1));
    if (isLast && values.dropped_if_last.test(header)) return "yes";
    // A function's value is seldom what `?` has unwrapped.
    if (/\bfn /.test(header) && text.endsWith("?;") && depth < levels.length - 1) return "yes";
    if (!values.passed.test(header)) break;
    if (parent.later !== undefined && !values.arms.test(header)) return "yes";
    if (to === undefined && followsHabit(site, "statement", text)) return "yes";
  }
  return isOpenEnded && innermost.previous !== undefined ? "likely" : "between";
}

/** For a comma with no item after it yet. With `isBetween` the list cannot end in one. */
export function commaAfterLastItem(site: Site, isOpenEnded: boolean, isBetween: boolean): Verdict {
  const { masked: { bare }, innermost, rules: { trailing_comma } } = site.nesting;
  const { opener, from, start, to, previous } = innermost;
  const { lines, position: { line } } = site;
  if (opener === "") return "between";
  if (trailing_comma.always.includes(opener)) return "yes";
  const hangs = /^[ \t]*\S/.test(bare.slice(from, from + 200));
  // Nothing may follow the rest of a pattern or of the parameters.
  const isRest = /^\.\.\.?[\w$]*(?::|$)/.test(bare.slice(start, site.nesting.point)) &&
    (PATTERN_START.test(bare.slice(Math.max(0, from - 40), from)) ||
      (to === undefined
        ? !/(?:=|\breturn|&&) $/.test(bare.slice(Math.max(0, from - 9), from - 1))
        : /^.\s*(?:[:={]|\)\s*(?:=>|[{:]))/.test(bare.slice(to, to + 20))));
  if (!isBetween && !hangs && !isRest) {
    const shape = {
      opener: bare[from - 2] === "!" ? `!${opener}` : opener,
      hasSeveralLines: previous === ",",
    };
    const isUsual = trailing_comma.usually.includes(opener) && shape.opener !== "!(" &&
      (shape.hasSeveralLines || opener !== "(" || trailing_comma.calls_alike);
    const isWanted = trailingCommaHabit(lines, line, shape, trailing_comma) ??
      (isUsual && followsHabit(site, trailing_comma.with, "") !== false);
    if (isWanted) return "yes";
  }
  const goesOn = !hangs || previous === "," || hasHangingLists(lines, line);
  return isOpenEnded && goesOn ? "likely" : "between";
}

function withoutParentheses(text: string): string {
  const rest = text.replace(/\([^()]*\)/g, "");
  return rest === text ? text : withoutParentheses(rest);
}
