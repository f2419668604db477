/** Pieces of code as titles, menu rows and the reasons of refusals show them. */

import type { Span } from "../syntax/query.ts";
import type { View } from "../syntax/view.ts";

const MAX_QUOTED = 30;

/** The start of `code` on one line, in at most `most` characters. */
export function shortened(code: string, most = MAX_QUOTED): string {
  // A character takes up to two code units, and one character more shows that it is too long.
  const line = [...code.replace(/\s+/g, " ").slice(0, 2 * most + 1)];
  return (line.length > most ? [...line.slice(0, most - 1), "…"] : line).join("");
}

/** The code at `span`, shortened and in backticks. */
export function quoted({ view }: { view: View }, span: Span): string {
  return "`" + shortened(view.slice(span)) + "`";
}
