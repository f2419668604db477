/** `split`, `join` and `toggle`. */

import type { Place } from "../../place.ts";
import type { Language } from "../../syntax/language.ts";
import type { Edit } from "../../text/edit.ts";
import { refuse } from "../types.ts";
import { orRefusal, readWhole, type Start, startAt } from "./climb.ts";
import type { Code } from "./code.ts";
import { joinDrafts } from "./join.ts";
import { type List, readList } from "./lists.ts";
import { splitjoinData } from "./rules.ts";
import { isSplit, splitDrafts } from "./split.ts";
import { type Target, targetsAt } from "./targets.ts";
import { firstSound, tooLong } from "./verify.ts";

export type Mode = "split" | "join" | "toggle";

export interface Done {
  /** Of `place.document`, and checked. */
  edit: Edit;
  mode: "split" | "join";
}

/** A node of more lines than this many times `max_join_length` is not read to see if it fits. */
const MAX_JOIN_LINES = 1;

export function supportsSplitjoin(language: Language): boolean {
  return Object.keys(splitjoinData(language).nodes).length > 0;
}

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
    const { start: top, end: bottom } = view.range(path[0]);
    const lines = bottom.line - top.line;
    if (mode === "join" && (lines === 0 || !settings.join)) continue;
    if (mode === "split" && !settings.split) continue;
    if (lines > MAX_JOIN_LINES * place.config.splitjoin.max_join_length) {
      if (mode !== "split") refuse(tooLong(place));
      if (settings.separator === "" && !recursive) return undefined;
    }

    const code = await readWhole(start, path);
    const list = code && readList(code, code.root);
    if (!list || !isMeant(place, code, list)) continue;
    const isBroken = code.isBroken(code.root);
    if (mode !== "split" && isBroken && settings.join) {
      return {
        mode: "join",
        edit: firstSound(place, joinDrafts(code, list, place.document), true),
      };
    }
    if (mode === "join" || !settings.split) continue;
    const drafts = [...splitDrafts(code, list, place.document, recursive)];
    const adds = [...drafts[0].gaps.keys()].some((before) => !code.startsLine(before));
    return adds || !isSplit(code, list)
      ? { mode: "split", edit: firstSound(place, drafts) }
      : undefined;
  }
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
