/** Guesses a file's indentation, and moves text from one indentation to another. */

import type { DocumentOptions } from "./document.ts";
import { indentOf } from "./position.ts";

const SAMPLE_LINES = 2000;

/** How these lines are indented, by their commonest step inwards. Nothing if none is indented. */
export function guessIndentation(
  lines: readonly string[],
): Pick<DocumentOptions, "shiftwidth" | "tabstop" | "expandtab"> | undefined {
  // A step after an opening bracket or a colon is surely a level. Another may be an alignment.
  const votes = new Map<string, number>();
  let [previous, opener] = ["", ""];
  for (const line of lines.slice(0, SAMPLE_LINES)) {
    // The stars of a block comment stand one column in.
    if (/^\s*(\*|$)/.test(line)) continue;
    const [outer, inner] = [indentOf(previous), indentOf(line)];
    const step = inner.startsWith(outer) ? inner.slice(outer.length) : "";
    if (/^(\t+| {1,8})$/.test(step)) {
      const unit = step[0] === "\t" ? "\t" : step;
      const weight = /([{[(:>]|\b(do|then))\s*$/.test(previous) ? 4 : 1;
      votes.set(unit, (votes.get(unit) ?? 0) + weight);
    }
    // The last line of a header that spans lines says nothing of where its body is indented from.
    const closes = line.split(")").length > line.split("(").length;
    previous = closes && inner.length > opener.length ? opener + line.trimStart() : line;
    if (line.split("(").length > line.split(")").length) opener = inner;
  }
  const [[unit] = []] = [...votes].sort(([a, m], [b, n]) => n - m || a.length - b.length);
  if (unit === undefined) return undefined;
  return unit === "\t"
    ? { shiftwidth: 4, tabstop: 4, expandtab: false }
    : { shiftwidth: unit.length, tabstop: 8, expandtab: true };
}

/**
 * `text`, which began in a line that was indented by `from`, for a line that is indented by `to`.
 * `isFixed` says whether the line break at an offset is inside a literal, so that the next line stays.
 */
export function reindent(
  text: string,
  from: string,
  to: string,
  isFixed: (offset: number) => boolean = () => false,
): string {
  if (from === to) return text;
  return text.replace(/\n([^\n]*)/g, (whole, line: string, offset: number) => {
    const stays = line.trim() === "" || !line.startsWith(from) || isFixed(offset);
    return stays ? whole : "\n" + to + line.slice(from.length);
  });
}
