/** Whether a space at the cursor is the start of ` = ` or of a type annotation. */

import { isReserved } from "../analysis/facts.ts";
import type { Config } from "../config/section.ts";
import type { Place } from "../engine/place.ts";
import type { Language } from "../syntax/language.ts";
import { followsHabit } from "./habits.ts";
import { treeSetterMark } from "./tree_setter.ts";
import { lineStart } from "./nesting.ts";
import { punctuationOptions } from "./options.ts";
import { isKeyword } from "./rules.ts";
import { type Site, siteAtCursor } from "./site.ts";
import { type MarkCapture, Sketch } from "./sketch.ts";

/** What goes before the space. */
export type SpaceMark = " =" | ":";

/** PunctuationRules out most spaces with no parse. `after` is the line beyond the space. */
export function mayTakeMark(before: string, after: string): boolean {
  return /[\p{L}\d_$\])}>?]$/u.test(before) && !before.includes("=") &&
    /^[\s;)]*(?:$|\{\s*\}?\s*$|\/[/*]|#|--)/.test(after);
}

/** `place` is just before the space. */
export function markBeforeSpace(place: Place): SpaceMark | undefined {
  const site = siteAtCursor(place);
  if (site?.position.character !== place.position.character) return undefined;
  const { masked: { bare }, point, rules } = site.nesting;
  const { opener, from, previous } = site.nesting.innermost;
  // What follows a word such as `if` on its line is no statement.
  if (opener.length > 1 && from > lineStart(bare, point)) return undefined;
  const word = /(?<![\w$@.>])\w+$/.exec(bare.slice(lineStart(bare, point), point))?.[0] ?? "";
  if (neverTakesMark(place, site.language, word)) return undefined;
  const usersMark = treeSetterMark(site, ["="]);
  if (usersMark === "skip") return undefined;

  const sketch = Sketch.of(site);
  const isName = !isKeyword(site.language, word);
  const { levels, innermost } = site.nesting;
  const isWanted = ({ settings: { only, after_type, inside }, text }: MarkCapture) =>
    (after_type ? punctuationOptions.of(place).equals_after_type : isName) &&
    (!inside || levels.some(({ opener }) => opener === inside)) &&
    (!only || followsHabit(site, only, text));
  const colons = rules.annotates ? capturesWith(site, sketch, ":", "colon") : [];
  if (colons.some((capture) => capture.settings.on === "space" && isWanted(capture))) return ":";
  // Go's `const (` holds declarations, and other brackets hold values.
  const isInList = site.nesting.isList(innermost) &&
    site.nesting.header(levels.length - 1) !== "const";
  if (previous === "," || isInList) return undefined;
  const isDue = usersMark && isName || capturesWith(site, sketch, " =", "equals").some(isWanted);
  return isDue ? " =" : undefined;
}

/** With `equals_after_type`, the name of a built-in type such as `int` may take one. */
export function neverTakesMark(at: { config: Config }, language: Language, word: string): boolean {
  if (word === "") return false;
  return (punctuationOptions.of(at).equals_after_type ? isReserved : isKeyword)(language, word);
}

/** The captures once the mark and a value are there. None if that does not parse. */
function capturesWith(site: Site, sketch: Sketch, mark: string, capture: string): MarkCapture[] {
  const { innermost, rules } = site.nesting;
  const needsEnd = !rules.line_ends_statement && !site.nesting.isList(innermost);
  const trial = sketch.with(mark, needsEnd ? " x;" : " x\n");
  return trial?.isSound && trial.captures(capture) || [];
}
