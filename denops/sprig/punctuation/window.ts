/**
 * A window is cut by the whole file's tree, and a missing mark can bend that tree so that a cut takes
 * the opening line of a bracket around the cursor. Indentation finds such lines again.
 */

import type { Place } from "../engine/place.ts";
import type { Change } from "../syntax/layout.ts";
import type { View } from "../syntax/view.ts";

const REACH = 2000;
const OPENS = /[{([]\s*$/;
const NOT_CODE = /^(?:$|[#*/]|--)/;

/** The window with those lines put back. Nothing if there is no grammar. */
export function windowWithHeaders(
  { tree, document: { lines }, position }: Place,
): View | undefined {
  if (!tree) return undefined;
  const { view } = tree;
  const changes: Change[] = [];
  const restore = (line: number) => {
    const at = view.offset({ line, character: 0 });
    const kept = view.position(at).line;
    const text = kept < line ? `\n${lines[line]}` : `${lines[line]}\n`;
    if (kept !== line) changes.unshift({ startIndex: at, endIndex: at, text });
  };
  const own = lines[position.line];
  let margin = blanks(own, own.length) + Number(/^\s*[)\]}]/.test(own));
  for (
    let line = position.line - 1;
    line >= Math.max(0, position.line - REACH) && margin > 0;
    line--
  ) {
    const indent = blanks(lines[line], margin);
    if (indent === margin || NOT_CODE.test(lines[line].slice(indent))) continue;
    margin = indent;
    if (!OPENS.test(lines[line])) continue;
    restore(line);
    const isAlone = lines[line].trim() === "{" && /^[^;{}/#]*[\w)>]$/.test(lines[line - 1] ?? "");
    if (isAlone) restore(line - 1);
  }
  return changes.length > 0 ? view.edited(...changes) : view;
}

/** How many blanks `text` starts with, up to `most`. */
function blanks(text: string, most: number): number {
  let count = 0;
  while (count < most && text.charCodeAt(count) <= 32) count++;
  return count;
}
