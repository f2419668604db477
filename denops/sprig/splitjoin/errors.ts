/** Refuses code near a syntax error, where the tree may be wrong and a reparse proves little. */

import type { Place } from "../engine/place.ts";
import { addsError } from "../rewrite/check.ts";
import { refuse } from "../rewrite/refusal.ts";
import { errorCost, errorsIn } from "../syntax/errors.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Code } from "./code.ts";
import { splitjoinOptions } from "./options.ts";
import { childPart, isAny, type Source } from "./parts.ts";

/**
 * Whether the parser may have mistaken the node as it recovered from an error, as when it takes
 * `if (a)` for a call. Only white space inside brackets can be changed safely then.
 */
export function isNearError(code: Code): boolean {
  return code.path.some((node) => node.isError) || errorsBefore(code).length > 0;
}

/** Refuses broken code, and unless the edit `isHarmless`, also code near an error. */
export function demandNoError(place: Place, code: Code, isHarmless: boolean): void {
  if (!splitjoinOptions.of(place).check_syntax_error) return;
  const { view, path } = code;
  // After a stray quote, what looks like code may be the inside of a string.
  const isQuote = (node: Node | null) =>
    node!.startIndex < code.root.startIndex && node!.childCount === 0 &&
    view.language.facts.quotes.some(([open]) => view.slice(node!) === open);
  const hasError = path[0].hasError && trueErrors(code, code.root).length > 0;
  const isBroken = hasError || path.slice(1, 3).some((node) => node.isError) ||
    errorsBefore(code).some((error) => isQuote(error) || error.children.some(isQuote));
  if (isBroken || !isHarmless && isNearError(code)) refuse("the code has a syntax error");
}

/** On the node's first line. */
function errorsBefore(code: Code): Node[] {
  const { view, root } = code;
  const { startIndex } = view.lineAt(root.startIndex);
  return trueErrors(code, { startIndex, endIndex: root.startIndex });
}

/** Whether `after` is more broken than the source's view, misread ends aside. */
export function addsTrueError({ view, rules }: Source, after: View): boolean {
  if (!addsError(view, after)) return false;
  const cost = (view: View) =>
    errorCost(view) - errorsIn(view).filter((node) => isMisreadEnd({ view, rules }, node)).length;
  return cost(after) > cost(view);
}

function trueErrors(source: Source, within: Span): Node[] {
  return errorsIn(source.view, within).filter((node) => !isMisreadEnd(source, node));
}

/** Kotlin's `class A { val b = 1 }` is sound, if a line break before the `}` makes it parse. */
function isMisreadEnd(source: Source, node: Node): boolean {
  if (!isAny(source, childPart(undefined, node), source.rules.data.misread_ends)) return false;
  const mended = source.view.inserted(node.endIndex - 1, "\n");
  return !errorsIn(mended, node).some(({ startIndex, isError }) =>
    isError || startIndex === node.startIndex
  );
}
