/** The nodes around the cursor, and the reading of one of them in full. */

import type { Place } from "../engine/place.ts";
import { Refusal } from "../rewrite/refusal.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { Code } from "./code.ts";
import { type Rules, rulesFor } from "./rules.ts";

export interface Start {
  place: Place;
  view: View;
  rules: Rules;
  /** The character that the cursor stands for. */
  offset: number;
  /** The nodes around it, innermost first. */
  path: Node[];
}

/** In the blanks at either end of a line, the cursor stands for the nearest character there. */
export function startAt(place: Place): Start | undefined {
  if (!place.tree) return undefined;
  const view = asExpression(place, place.tree.view);
  const line = place.document.line(place.position.line);
  const [first, last] = [line.search(/\S/), line.trimEnd().length - 1];
  const character = first < 0 ? 0 : Math.max(first, Math.min(place.position.character, last));
  const offset = view.offset({ line: place.position.line, character });
  const rules = rulesFor(place, view.language);
  return { place, view, rules, offset, path: view.path(offset, offset + 1) };
}

/** In an attribute or an interpolation of a template, `{ … }` is an object, and not a block. */
function asExpression(place: Place, view: View): View {
  if (place.document === place.host || !/^\s*\{.*\}\s*$/s.test(view.text)) return view;
  const { line, character } = place.toHostPosition({ line: 0, character: 0 });
  if (!/(=["']|\{)\s*$/.test(place.host.line(line).slice(0, character))) return view;
  return view.inserted(0, "_=");
}

/** The first node of `path`, from a window that has all its lines. */
export async function readWhole(start: Start, path: Node[]): Promise<Code | undefined> {
  const { place, view, rules } = start;
  const [node] = path;
  if (view.intact(node)) return new Code(view, rules, path, isInline(place));
  const range = view.range(node);
  const window = await place.tree!.syntax.window(place.scope, range.start.line, range.end.line);
  const wide = asExpression(place, window);
  const around = wide.path(wide.offset(range.start), wide.offset(range.end));
  const at = around.findIndex(({ typeId }) => typeId === node.typeId);
  return at >= 0 && wide.intact(around[at])
    ? new Code(wide, rules, around.slice(at), isInline(place))
    : undefined;
}

function isInline({ document, host, toHostPosition }: Place): boolean {
  const last = document.lines.length - 1;
  const start = toHostPosition({ line: 0, character: 0 });
  const end = toHostPosition({ line: last, character: document.line(last).length });
  return document.line(0).trim() !== "" &&
      /\S/.test(host.line(start.line).slice(0, start.character)) ||
    /\S/.test(host.line(end.line).slice(end.character));
}

/** What `work` gives, or the reason that it refuses with. */
export async function orRefusal<T>(work: () => Promise<T>): Promise<T | { refusal: string }> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
