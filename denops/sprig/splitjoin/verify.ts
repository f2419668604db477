/** Checks the ways to split or join: each is reparsed, and must give the same tree, separators aside. */

import type { Place } from "../engine/place.ts";
import { ADDS_ERROR } from "../rewrite/check.ts";
import { refuse } from "../rewrite/refusal.ts";
import { type Edit, keepingCursor } from "../text/edit.ts";
import { comparePositions, type Range } from "../text/position.ts";
import { Code } from "./code.ts";
import { addsTrueError } from "./errors.ts";
import type { Rendering, Respacing } from "./respacing.ts";
import { splitjoinOptions } from "./options.ts";
import { hasSameShape } from "./shape.ts";

const REGROUPS = "the code would be read differently";

/** The first sound candidate as an edit. The lines of a join must not get too long. */
export function checkedEdit(place: Place, candidates: Respacing[], joins = false): Edit {
  const { code } = candidates[0];
  const range = code.view.range(code.root);
  const rendering = firstSound(candidates, (text) => joins && demandFits(place, range, text));
  const edit = toEdit(place, code, rendering);
  return place.toHost(edit) ? edit : refuse("it would break the string that holds the code");
}

/** Refuses with what is wrong with the first, if none is sound. `demand` may refuse a text first. */
export function firstSound(
  candidates: Iterable<Respacing>,
  demand?: (text: string) => void,
): Rendering {
  let refusal: string | undefined;
  let tried: string | undefined;
  for (const respacing of candidates) {
    const rendering = respacing.render();
    if (rendering.text === tried) continue;
    tried = rendering.text;
    demand?.(rendering.text);
    const fault = faultOf(respacing, rendering.text);
    if (!fault) return rendering;
    refusal ??= fault;
  }
  refuse(refusal!);
}

export function tooLong(place: Place): string {
  const limit = splitjoinOptions.of(place).max_join_length;
  return `the line would be longer than max_join_length (${limit})`;
}

/** Refuses `text` in the place of `range` if it makes a line too long. */
export function demandFits(place: Place, range: Range, text: string): void {
  const { host } = place;
  const [start, end] = [place.toHostPosition(range.start), place.toHostPosition(range.end)];
  const lines = host.line(start.line).slice(0, start.character) + text +
    host.line(end.line).slice(end.character);
  const { tabstop } = host.options;
  const limit = splitjoinOptions.of(place).max_join_length;
  let width = 0;
  for (const char of lines) {
    width = char === "\n" ? 0 : width + (char === "\t" ? tabstop - width % tabstop : 1);
    if (width > limit) refuse(tooLong(place));
  }
}

function faultOf(respacing: Respacing, text: string): string | undefined {
  const { view, root, path, rules } = respacing.code;
  const { startIndex, endIndex } = root;
  const after = view.edited({ startIndex, endIndex, text });
  if (addsTrueError(respacing.code, after)) return ADDS_ERROR;

  const now = after.path(startIndex, startIndex + text.length).slice(-path.length);
  if (now.length < path.length) return REGROUPS;
  const growth = after.text.length - view.text.length;
  const isInPlace = path.every((old, at) =>
    at === 0 || old.typeId === now[at].typeId && old.endIndex + growth === now[at].endIndex
  );
  if (!isInPlace) return REGROUPS;

  const fresh = new Code(after, rules, now);
  if (fresh.root.startIndex !== startIndex || fresh.root.endIndex !== startIndex + text.length) {
    return REGROUPS;
  }
  if (!hasSameShape(respacing, fresh)) return REGROUPS;
}

export function toEdit(place: Place, code: Code, { text, starts }: Rendering): Edit {
  const { view, root, tokens } = code;
  const { document, position } = place;
  const range = view.range(root);
  const behavior = splitjoinOptions.of(place).cursor_behavior;
  if (behavior !== "hold") {
    return { range, text, cursor: behavior === "start" ? 0 : text.length - 1 };
  }

  if (comparePositions(position, range.start) < 0 || comparePositions(position, range.end) >= 0) {
    return keepingCursor(document, { range, text }, position);
  }
  const offset = view.offset(position);
  const index = tokens.findIndex(({ endIndex }) => offset < endIndex);
  return { range, text, cursor: starts[index] + Math.max(0, offset - tokens[index].startIndex) };
}
