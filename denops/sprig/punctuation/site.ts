import type { Place } from "../engine/place.ts";
import type { Language } from "../syntax/language.ts";
import type { View } from "../syntax/view.ts";
import type { Position } from "../text/position.ts";
import { windowWithHeaders } from "./window.ts";
import { endBefore, lineStart, mask, Nesting } from "./nesting.ts";
import { rulesOf } from "./rules.ts";

export type Mark = ";" | "," | ":";

export const CAPTURES: Readonly<Record<Mark, string>> = {
  ";": "semicolon",
  ",": "comma",
  ":": "colon",
};

/** Past these lengths of the line and of the window, nothing is due: no one types in such text. */
export const MAX_LINE = 1000;
const MAX_WINDOW = 100_000;

/** Nothing, or what an autopairs plugin has written after the cursor. */
export const ONLY_CLOSERS = /^\s*(?:[)\]}][\s)\]}]*[;,]?\s*)?$/;

/** A point in code where a mark could go. */
export interface Site {
  place: Place;
  language: Language;
  /** The window. Its offsets are those of `nesting`. */
  view: View;
  nesting: Nesting;
  /** The document's. */
  lines: readonly string[];
  position: Position;
}

/**
 * The end of the code before `offset` in its line, which by default is all of the cursor's line.
 * Nothing if there is no such code, or `offset` is in a string.
 */
export function siteAt(
  place: Place,
  view = windowWithHeaders(place),
  offset?: number,
): Site | undefined {
  const rules = view && rulesOf(view.language);
  if (!rules || view.text.length > MAX_WINDOW) return undefined;
  if (place.document.line(place.position.line).length > MAX_LINE) return undefined;
  offset ??= view.lineAt(view.offset(place.position)).endIndex;
  const masked = mask(view.text, rules);
  const point = endBefore(masked.bare, offset);
  if (point <= lineStart(masked.bare, offset) || /[_"]/.test(masked.bare[offset])) return undefined;
  return {
    place,
    language: view.language,
    view,
    nesting: new Nesting(masked, point, rules),
    lines: place.document.lines,
    position: view.position(point),
  };
}

/** The end of the code before the cursor. */
export function siteAtCursor(place: Place): Site | undefined {
  const view = windowWithHeaders(place);
  return view && siteAt(place, view, view.offset(place.position));
}

/** The site's line up to the point, without indentation. */
export function codeOfLine({ nesting: { masked: { text }, point } }: Site): string {
  return text.slice(lineStart(text, point), point).trimStart();
}
