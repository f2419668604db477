/** From drafts to an edit: each is reparsed, and must give the same tree, separators aside. */

import type { Place } from "../engine/place.ts";
import { ADDS_ERROR, addsError } from "../rewrite/check.ts";
import { refuse } from "../rewrite/refusal.ts";
import { type Edit, keepingCursor } from "../text/edit.ts";
import { comparePositions } from "../text/position.ts";
import { Code, type Piece } from "./code.ts";
import type { Draft, Rendering } from "./draft.ts";
import { splitjoinOptions } from "./options.ts";

const REGROUPS = "the code would be read differently";

/** The first sound draft as an edit. Refuses with what is wrong with the first, if there is none. */
export function firstSound(place: Place, drafts: Iterable<Draft>, joins = false): Edit {
  let refusal: string | undefined;
  let tried: string | undefined;
  for (const draft of drafts) {
    const { code } = draft;
    const rendering = draft.render();
    if (rendering.text === tried) continue;
    tried = rendering.text;
    const fault = joins && excess(place, code, rendering.text) || faultOf(draft, rendering.text);
    if (fault) refusal ??= fault;
    else {
      const edit = toEdit(place, code, rendering);
      return place.toHost(edit) ? edit : refuse("it would break the string that holds the code");
    }
  }
  refuse(refusal!);
}

export function tooLong(place: Place): string {
  return `the line would be longer than max_join_length (${
    splitjoinOptions.of(place).max_join_length
  })`;
}

function excess(place: Place, { view, root }: Code, text: string): string | undefined {
  const { host } = place;
  const range = view.range(root);
  const [start, end] = [place.toHostPosition(range.start), place.toHostPosition(range.end)];
  const line = host.line(start.line).slice(0, start.character) + text +
    host.line(end.line).slice(end.character);
  const { tabstop } = host.options;
  let width = 0;
  for (const char of line) width += char === "\t" ? tabstop - width % tabstop : 1;
  if (width > splitjoinOptions.of(place).max_join_length) return tooLong(place);
}

function faultOf({ code, changesParentheses, wrap }: Draft, text: string): string | undefined {
  const { view, root, path, rules } = code;
  const { startIndex, endIndex } = root;
  const after = view.edited({ startIndex, endIndex, text });
  if (addsError(view, after)) return ADDS_ERROR;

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
  const inner = wrap?.after === -1 ? fresh.root.children[1] : fresh.root;
  const ignored = changesParentheses && wrap?.after !== -1 ? /^[,;()]$/ : /^[,;]$/;
  if (!inner || shapeOf(fresh, inner, ignored) !== shapeOf(code, root, ignored)) return REGROUPS;
}

function shapeOf(code: Code, piece: Piece, ignored: RegExp): string {
  if (piece.children.length === 0) {
    const text = code.text(piece);
    return ignored.test(text) ? "" : `${piece.type}\0${text}\0`;
  }
  const inside = piece.children.map((child) => shapeOf(code, child, ignored)).join("");
  return inside && `${piece.type}\x01${inside}\x02`;
}

function toEdit(place: Place, code: Code, { text, starts }: Rendering): Edit {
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
