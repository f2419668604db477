/** `split`, `join` and `toggle`. */

import type { Place } from "../engine/place.ts";
import { refuse } from "../rewrite/refusal.ts";
import type { Edit } from "../text/edit.ts";
import type { Range } from "../text/position.ts";
import { orRefusal, readWhole, type Start, startAt } from "./climb.ts";
import { Code } from "./code.ts";
import { demandSound } from "./doubt.ts";
import { joinDrafts } from "./join.ts";
import { type List, readList } from "./lists.ts";
import { splitjoinOptions } from "./options.ts";
import { isSplit, splitDrafts } from "./split.ts";
import { type Target, targetsAt } from "./targets.ts";
import { firstSound, tooLong } from "./verify.ts";

export type Mode = "split" | "join" | "toggle";

export interface Done {
  /** Of `place.document`, and checked. */
  edit: Edit;
  mode: "split" | "join";
}

/** A node of more lines is first judged by its length, or by what the window has of it. */
const FEW_LINES = 30;

/** Nothing if there is no list at the cursor that is not already as it is asked to be. */
export function splitjoin(
  place: Place,
  mode: Mode,
  { recursive = false }: { recursive?: boolean } = {},
): Promise<Done | { refusal: string } | undefined> {
  return orRefusal(async () => {
    const start = startAt(place);
    return start && await reshape(start, targetsAt(start), mode, recursive);
  });
}

/** Splits or joins the first of `targets` that calls for it. */
export async function reshape(
  start: Start,
  targets: Iterable<Target>,
  mode: Mode,
  recursive: boolean,
): Promise<Done | undefined> {
  const { place, view } = start;
  for (const { path, settings } of targets) {
    const range = view.range(path[0]);
    if (mode === "join" && (range.start.line === range.end.line || !settings.join)) continue;
    if (mode === "split" && !settings.split) continue;
    if (isFarTooLong(place, range)) {
      if (mode !== "split") refuse(tooLong(place));
      const seen = new Code(view, start.rules, path);
      const list = readList(seen, seen.root);
      if (list && isSplit(seen, list)) return undefined;
    }

    const code = await readWhole(start, path);
    const list = code && readList(code, code.root);
    if (!list || !isMeant(place, code, list)) continue;
    const isBroken = code.isBroken(code.root);
    if (mode !== "split" && isBroken && settings.join) {
      const drafts = [...joinDrafts(code, list, place.document)];
      demandSound(place, code, false);
      return { mode: "join", edit: firstSound(place, drafts, true) };
    }
    if (mode === "join" || !settings.split) continue;
    if (isSplit(code, list) && !recursive && !settings.recursive) return undefined;
    const drafts = [...splitDrafts(code, list, place.document, recursive)];
    if (drafts[0].gaps.keys().every((before) => code.startsLine(before))) return undefined;
    const isPlain = !recursive && settings.separator !== "" && list.close !== undefined;
    demandSound(place, code, isPlain && !code.rules.data.needs_last_separator);
    return { mode: "split", edit: firstSound(place, drafts) };
  }
}

function isFarTooLong(place: Place, { start, end }: Range): boolean {
  const { document } = place;
  // Twice the limit, since a join drops separators.
  let room = 2 * splitjoinOptions.of(place).max_join_length;
  for (let line = start.line + 1; line < end.line && room >= 0; line++) {
    room -= document.line(line).trim().length;
  }
  return room < 0 && end.line - start.line > FEW_LINES;
}

/** A list of few items, such as `()` or `a[0]`, gives way unless the cursor is on its brackets. */
function isMeant(place: Place, code: Code, list: List): boolean {
  const { items, settings, open, close, piece } = list;
  if (items >= settings.min_items || code.isBroken(piece)) return true;
  if (open === undefined || close === undefined) return false;
  const offset = code.view.offset(place.position);
  const [opener, closer] = [code.tokens[open], code.tokens[close]];
  if (items === 0) return piece.startIndex <= offset && offset <= piece.endIndex;
  return [opener, closer].some((token) => token.startIndex <= offset && offset < token.endIndex);
}
