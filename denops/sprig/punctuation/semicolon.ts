/** Where a `;` belongs that was typed before the closing brackets at a statement's end. */

import type { Place } from "../engine/place.ts";
import { type Site, siteAt } from "./site.ts";
import { Sketch } from "./sketch.ts";
import { windowWithHeaders } from "./window.ts";

const ONLY_CLOSERS = /^\s*[)\]}][\s)\]}]*;?\s*$/;

/** How many characters further right it belongs, if any. `place` is just before the `;`. */
export function semicolonShift(place: Place): number | undefined {
  const typed = windowWithHeaders(place);
  if (!typed) return undefined;
  const offset = typed.offset(place.position);
  const view = typed.edited({ startIndex: offset, endIndex: offset + 1, text: "" });
  const site = siteAt(place, view, offset);
  const rest = site?.nesting.masked.bare.slice(offset, view.lineAt(offset).endIndex) ?? "";
  if (!site || !ONLY_CLOSERS.test(rest) || isInLoopHeader(site)) return undefined;
  if (isSeparator(site) || Sketch.of(site).with(";")?.isSound) return undefined;
  for (const { index } of rest.matchAll(/[)\]}]/g)) {
    const after = siteAt(place, view, offset + index + 1);
    if (after && (isSeparator(after) || endsStatement(after))) return index + 1;
  }
}

function isInLoopHeader({ nesting }: Site): boolean {
  const block = nesting.levels.findLastIndex((level) => !nesting.isList(level));
  return nesting.levels.some((_, depth) => depth > block && /\bfor$/.test(nesting.header(depth)));
}

/** As in Rust's `[0; 4]`. */
function isSeparator(site: Site): boolean {
  const { nesting } = site;
  return nesting.isList(nesting.innermost) && Boolean(Sketch.of(site).with(";", " 1")?.isSound);
}

/** The file's habits have no say, since the user has typed the mark. */
function endsStatement(site: Site): boolean {
  const trial = Sketch.of(site).with(";");
  return Boolean(trial?.isSound && trial.captures("semicolon")?.length);
}
