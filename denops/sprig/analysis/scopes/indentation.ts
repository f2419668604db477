/** How far a scope goes by indentation, which still holds when brackets and keywords do not. */

import type { View } from "../../syntax/view.ts";
import { indentOf } from "../../text/position.ts";

/** Blank lines, comments, directives and the rest of a header end no scope, wherever they start. */
const NEUTRAL = /^\s*(?:$|[#{)*]|\/[/*]|--)/;

const isUnder = (header: string, line: string) => indentOf(line).length > indentOf(header).length;

/** The end of the lines after `end` that are indented under the line of `start`, and their number. */
export function indentedEnd(view: View, start: number, end: number): { end: number; rows: number } {
  const header = view.slice(view.lineAt(start));
  const found = { end, rows: 0 };
  for (let rows = 1, at = view.lineAt(end).endIndex + 1; at < view.length; rows++) {
    const span = view.lineAt(at);
    const line = view.slice(span);
    at = span.endIndex + 1;
    if (NEUTRAL.test(line)) continue;
    if (!isUnder(header, line)) break;
    [found.end, found.rows] = [span.endIndex, rows];
  }
  return found;
}

/** Whether the cursor's line, which starts with `before`, goes on from the scope in these lines. */
export function continues(
  lines: readonly string[],
  scope: { row: number; endRow: number },
  line: number,
  before: string,
): boolean {
  const header = lines[scope.row] ?? "";
  if (line <= scope.row || !isUnder(header, before)) return false;
  for (let row = scope.endRow + 1; row < line; row++) {
    if (!NEUTRAL.test(lines[row]) && !isUnder(header, lines[row])) return false;
  }
  return true;
}
