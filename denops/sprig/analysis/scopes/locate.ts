/** Finds the syntax at any line of a document, without parsing more than the cursor's window. */

import type { Place } from "../../engine/place.ts";
import type { CursorTree } from "../../syntax/cursor_tree.ts";
import type { View } from "../../syntax/view.ts";
import type { Position } from "../../text/position.ts";
import { linesOf } from "./survey.ts";

export type Locator = (position: Position) => { view: View; offset: number } | undefined;

/** Looks in the window, and then in the last whole tree, if the line has not changed since. */
export function locatorAt({ scope }: Place, tree: CursorTree): Locator {
  const lines = new Set(linesOf(tree.repaired));
  const { latest } = tree.syntax;
  const whole = latest?.tree && latest.view(scope);
  return ({ line, character }) => {
    const view = tree.repaired;
    if (lines.has(line)) return { view, offset: view.offset({ line, character }) };
    const older = latest?.drift.older(line);
    if (!whole || !older || older.hunk) return undefined;
    return { view: whole, offset: whole.offset({ line: older.start, character }) };
  };
}
