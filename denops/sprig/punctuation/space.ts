/** Whether a space at the cursor is the start of ` = ` or of a type annotation. */

import type { Place } from "../engine/place.ts";
import { habitOf } from "./habits.ts";
import { legacyVerdict } from "./legacy.ts";
import { lineStart } from "./nesting.ts";
import { type Site, siteAtCursor } from "./site.ts";
import { Sketch } from "./sketch.ts";

/** What goes before the space. */
export type Lead = " =" | ":";

/** Rules out most spaces with no parse. `after` is the line beyond the space. */
export function mayTakeLead(before: string, after: string): boolean {
  return /[\p{L}\d_$\])}>?]$/u.test(before) && !before.includes("=") &&
    /^[\s;)]*(?:$|\{\s*\}?\s*$|\/[/*]|#|--)/.test(after);
}

/** `place` is just before the space. */
export function leadDue(place: Place): Lead | undefined {
  const site = siteAtCursor(place);
  if (site?.position.character !== place.position.character) return undefined;
  const { masked: { bare }, point, rules } = site.nesting;
  const { opener, from, previous } = site.nesting.innermost;
  // What follows a word such as `if` on its line is no statement.
  if (opener.length > 1 && from > lineStart(bare, point)) return undefined;
  const word = /(?<![\w$@.>])\w+$/.exec(bare.slice(lineStart(bare, point), point))?.[0];
  if (word && rules.reserved.test(word)) return undefined;
  const legacy = legacyVerdict(site, ["="]);
  if (legacy === "skip") return undefined;

  const sketch = Sketch.of(site);
  if (rules.annotates && fits(site, sketch, ":", "colon")) return ":";
  if (previous === "," || site.nesting.isList(site.nesting.innermost)) return undefined;
  return legacy || fits(site, sketch, "=", "equals") ? " =" : undefined;
}

function fits(site: Site, sketch: Sketch, mark: string, capture: string): boolean {
  const { innermost, rules } = site.nesting;
  const needsEnd = !rules.line_ends_statement && !site.nesting.isList(innermost);
  const trial = sketch.with(mark === "=" ? " =" : mark, needsEnd ? " x;" : " x");
  const found = trial?.isSound && trial.rules(capture) || [];
  return found.some(({ settings: { on, only }, text }) =>
    (mark === "=" || on === "space") && (!only || habitOf(site, only, text))
  );
}
