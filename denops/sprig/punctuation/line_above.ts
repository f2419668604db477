/**
 * A line's mark is chosen with nothing below it, so the Enter that ends the next line chooses again.
 * The `;` after `int a = 1` becomes a `,` once the line below reads `b = 2`.
 */

import type { Place } from "../engine/place.ts";
import type { Replacement } from "../text/edit.ts";
import { isRuledOut, isSure, markAt } from "./decide.ts";
import { endBefore, lineStart } from "./nesting.ts";
import { type Site, siteAt } from "./site.ts";

export interface LineAbove {
  line: number;
  /** What Enter added there, or "". */
  mark: string;
  /** The change to that line, if the start of the next one has settled it. */
  settled?: Replacement;
}

/** The change to the earlier line, if any, and `site` as it is after that change. */
export function reviseLineAbove(
  place: Place,
  site: Site,
  { line, mark, settled }: LineAbove,
): { site: Site; change?: Replacement } {
  const { masked: { bare, text }, point } = site.nesting;
  const end = endBefore(bare, lineStart(bare, point));
  const start = end - mark.length;
  const inHost = (offset: number) => place.toHostPosition(site.view.position(offset));
  if (inHost(end).line !== line || !bare.startsWith(mark, start)) return { site, change: settled };

  const better = settled?.text ?? markGivenLineBelow(place, site, start, end) ?? mark;
  if (better.trim() === mark.trim()) return { site };
  // A mark that stands apart reuses a space that is there.
  const endIndex = better[0] === " " && text[end] === " " ? end + 1 : end;
  const view = site.view.edited({ startIndex: start, endIndex, text: better });
  return {
    site: siteAt(place, view, point + better.length - (endIndex - start)) ?? site,
    change: { range: { start: inHost(start), end: inHost(endIndex) }, text: better },
  };
}

/** What belongs from `startIndex` to `endIndex`. Nothing if the line below does not tell. */
function markGivenLineBelow(place: Place, site: Site, startIndex: number, endIndex: number) {
  const { masked: { bare }, point } = site.nesting;
  // The line below has no mark yet, and gets the one that its neighbour had.
  const ending = bare[startIndex] === "," ? "," : ";";
  const view = site.view.edited(
    { startIndex, endIndex, text: "" },
    { startIndex: point, endIndex: point, text: /[,;{([]/.test(bare[point - 1]) ? "" : ending },
  );
  const earlier = siteAt(place, view, startIndex);
  if (!earlier || isRuledOut(earlier)) return earlier && "";
  const due = markAt(earlier);
  if (!due || !isSure(due)) return undefined;
  return due.position.character > earlier.position.character ? ` ${due.text}` : due.text;
}
