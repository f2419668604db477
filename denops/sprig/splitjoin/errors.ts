/** Refuses code near a syntax error, where the tree may be wrong and a reparse proves little. */

import type { Place } from "../engine/place.ts";
import { refuse } from "../rewrite/refusal.ts";
import { errorsIn } from "../syntax/errors.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Code } from "./code.ts";
import { splitjoinOptions } from "./options.ts";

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
  const isBroken = path[0].hasError || path.slice(1, 3).some((node) => node.isError) ||
    errorsBefore(code).some((error) => isQuote(error) || error.children.some(isQuote));
  if (isBroken || !isHarmless && isNearError(code)) refuse("the code has a syntax error");
}

/** On the node's first line. */
function errorsBefore({ view, root }: Code): Node[] {
  const { startIndex } = view.lineAt(root.startIndex);
  return errorsIn(view, { startIndex, endIndex: root.startIndex });
}
