/**
 * The mark after a closing bracket that stands on a line of its own, as in `};`. Nobody presses Enter
 * on that line when an autopairs plugin, finish or a template has written it.
 */

import type { Place } from "../engine/place.ts";
import type { Edit } from "../text/edit.ts";
import { comparePositions } from "../text/position.ts";
import { type Due, markAt } from "./decide.ts";
import { CLOSERS, type Level, lineStart, type Nesting } from "./nesting.ts";
import { type Site, siteAt } from "./site.ts";
import { windowWithHeaders } from "./window.ts";

/** Whether the line holds only closers, such as `})` or `end)`, and perhaps their mark. */
function isCloserLine({ nesting: { masked: { bare }, point, rules } }: Site): boolean {
  const line = bare.slice(lineStart(bare, point), point).trimStart();
  return /^[\s)\]}]*[;,]?$/.test(line.replace(rules.blocks.close, ""));
}

/** The ends of the closer lines that come straight after the site's line, from the top. */
export function* closerLinesBelow(site: Site): Generator<Site> {
  for (;;) {
    const { place, view, nesting: { masked: { bare }, point, next } } = site;
    if (next === bare.length || lineStart(bare, next) <= point) return;
    const below = siteAt(place, view, view.lineAt(next).endIndex);
    if (!below || !isCloserLine(below)) return;
    yield site = below;
  }
}

/** The closer's line and its mark, if the site's line opens a block or a list that is still empty. */
export function closerOfEmptyBlock(site: Site): { closer: Site; due: Due } | undefined {
  const { place, view, nesting } = site;
  const { masked: { bare }, innermost: { opener, from, to }, point, next } = nesting;
  const opensHere = opener.length > 1 ? from > lineStart(bare, point) : from === point;
  if (!opensHere || to !== next) return undefined;
  const [closer] = closerLinesBelow(site);
  if (!closer) return undefined;
  // `return ()` does not parse before it has a value.
  const withValue = "([".includes(opener)
    ? siteAt(place, view.inserted(point, "x"), closer.nesting.point + 1)
    : undefined;
  const due = markAt(closer) ?? (withValue && markAt(withValue));
  // The `:` of a conditional more often starts the next line.
  return due && due.text === due.mark ? { closer, due } : undefined;
}

/** What closes these brackets, which are given innermost first. */
export function closersOf({ masked: { bare } }: Nesting, levels: Level[]): string {
  return levels.map(({ opener, from }) =>
    (opener === "{" && bare[from] === " " ? " " : "") + CLOSERS[opener]
  ).join("");
}

export interface Closer {
  due: Due;
  /** The closers that were there already, between the end of the edit and the mark. */
  passed: string;
}

/** The mark that is due on the last line of `edit`, if that line holds only closers. */
export function closerIn(place: Place, { range, text }: Edit): Closer | undefined {
  const view = text.includes("\n") ? windowWithHeaders(place) : undefined;
  if (!view) return undefined;
  const [startIndex, endIndex] = [view.offset(range.start), view.offset(range.end)];
  if (comparePositions(view.position(startIndex), range.start) !== 0) return undefined;
  const edited = view.edited({ startIndex, endIndex, text });
  const end = startIndex + text.length;
  const site = siteAt(place, edited, edited.lineAt(end).endIndex);
  const due = site && site.nesting.point >= end && isCloserLine(site) ? markAt(site) : undefined;
  return due && { due, passed: edited.text.slice(end, site!.nesting.point) };
}

/** `edit`, made longer so that it ends in the mark. */
export function throughMark(edit: Edit, { due, passed }: Closer): Edit {
  const { range: { start, end }, text, cursor = text.length } = edit;
  return {
    ...edit,
    range: { start, end: { ...end, character: end.character + passed.length } },
    text: text + passed + due.text,
    cursor: cursor === text.length && passed === "" ? cursor + due.text.length : cursor,
  };
}

/** For a template: `edit` with the `;` that its last closer needs, as in `let y = match x {…};`. */
export function withCloserMark(place: Place, edit: Edit): Edit {
  const closer = isBlockStatement(place, edit) ? undefined : closerIn(place, edit);
  return closer?.due.mark === ";" && closer.due.verdict === "yes"
    ? throughMark(edit, closer)
    : edit;
}

/**
 * Whether `edit` writes a statement such as `if (a) {…}`, and not the value in `let a = if b {…}`.
 * No mark follows it, which would take several parses to find out.
 */
function isBlockStatement({ document }: Place, { range: { start }, text }: Edit): boolean {
  return /^\s*(?:if|for|foreach|while|switch|try) /.test(text) &&
    document.line(start.line).slice(0, start.character).trim() === "" &&
    /^\s*$|[\w;{})]$/.test(document.line(start.line - 1));
}
