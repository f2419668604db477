/** Shows what an edit will do, as the lines of a diff. */

import type { Document } from "../text/document.ts";
import { type Edit, outcome, replacementsOf } from "../text/edit.ts";
import { indentOf } from "../text/position.ts";

/** Of a longer run of old lines, or of unchanged ones, only so many are shown. */
const MAX_REMOVED = 4;
const MAX_UNCHANGED = 2;
const MAX_LINES = 40;

/** Each line starts with "- ", "+ " or two blanks. Their common indentation is left out. */
export function preview(document: Document, edit: Edit): string[] {
  const { firstLine, lines: after } = outcome(document, edit);
  const before = document.lines.slice(firstLine, replacementsOf(edit)[0].range.end.line + 1);
  const runs = runsOf(before, after);
  if (runs[0]?.mark === " ") runs.shift();
  if (runs.at(-1)?.mark === " ") runs.pop();
  const margin = runs.flatMap(({ lines }) => lines).filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, indentOf(line).length), Infinity);
  return runs.flatMap(({ mark, lines }) => {
    const most = mark === "+" ? MAX_LINES : mark === "-" ? MAX_REMOVED : MAX_UNCHANGED;
    const shown = lines.slice(0, most).map((line) => line.slice(margin).replaceAll("\t", "  "));
    return [...shown, ...lines.length > most ? ["…"] : []].map((line) => `${mark} ${line}`);
  }).slice(0, MAX_LINES);
}

interface Run {
  mark: "-" | "+" | " ";
  lines: string[];
}

/** After a difference, the two texts meet again at the nearest line with a word that both have. */
function runsOf(before: string[], after: string[]): Run[] {
  const runs: Run[] = [];
  for (let [old, now] = [0, 0]; old < before.length || now < after.length;) {
    const start = old;
    while (old < before.length && before[old] === after[now]) [old, now] = [old + 1, now + 1];
    let [removed, added] = [before.length - old, after.length - now];
    for (let skipped = 0; skipped < Math.min(removed + added, before.length - old); skipped++) {
      const line = before[old + skipped];
      const at = /\w/.test(line) ? after.indexOf(line, now) - now : -1;
      if (at >= 0 && skipped + at < removed + added) [removed, added] = [skipped, at];
    }
    runs.push(
      { mark: " ", lines: before.slice(start, old) },
      { mark: "-", lines: before.slice(old, old += removed) },
      { mark: "+", lines: after.slice(now, now += added) },
    );
  }
  return runs.filter(({ lines }) => lines.length > 0);
}
