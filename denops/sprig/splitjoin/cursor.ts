/** The nodes around the cursor, and the reading of one of them in full. */

import type { Place } from "../engine/place.ts";
import { Refusal } from "../rewrite/refusal.ts";
import type { Change } from "../syntax/layout.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Position } from "../text/position.ts";
import { Code } from "./code.ts";
import { rulesFor, type SplitJoinRules } from "./rules.ts";

export interface Cursor {
  place: Place;
  view: View;
  rules: SplitJoinRules;
  /** The character that the cursor stands for. */
  position: Position;
  offset: number;
  /** The nodes around it, innermost first. */
  path: Node[];
}

/** In the blanks at either end of a line, the cursor stands for the nearest character there. */
export function cursorAt(place: Place): Cursor | undefined {
  if (!place.tree) return undefined;
  const view = asExpression(place, place.tree.view.asParsed);
  const line = place.document.line(place.position.line);
  const [first, last] = [line.search(/\S/), line.trimEnd().length - 1];
  const character = first < 0 ? 0 : Math.max(first, Math.min(place.position.character, last));
  const position = { line: place.position.line, character };
  const offset = view.offset(position);
  const rules = rulesFor(place, view.language);
  return { place, view, rules, position, offset, path: view.path(offset, offset + 1) };
}

/** In an attribute or an interpolation of a template, `{ … }` is an object, and not a block. */
function asExpression(place: Place, view: View): View {
  if (place.document === place.host || !/^\s*\{.*\}\s*$/s.test(view.text)) return view;
  const { line, character } = place.toHostPosition({ line: 0, character: 0 });
  if (!/(=["']|\{)\s*$/.test(place.host.line(line).slice(0, character))) return view;
  return view.inserted(0, "_=");
}

/** The first node of `path`, from a window that has all its lines. */
export async function readWhole(
  { place, view, rules }: Cursor,
  path: Node[],
  isForJoin: boolean,
): Promise<Code | undefined> {
  const [node] = path;
  const range = view.range(node);
  const readIn = (other: View) => {
    const around = other.path(other.offset(range.start), other.offset(range.end));
    const at = around.findIndex(({ typeId }) => typeId === node.typeId);
    return at >= 0 && other.intact(around[at])
      ? new Code(other, rules, around.slice(at), isInline(place))
      : undefined;
  };
  const code = view.intact(node) ? new Code(view, rules, path, isInline(place)) : readIn(
    asExpression(
      place,
      (await place.tree!.syntax.window(place.scope, range.start.line, range.end.line)).asParsed,
    ),
  );
  const misread = code && isForJoin ? misreadBreaks(code) : [];
  return misread.length > 0 ? readIn(code!.view.edited(...misread)) : code;
}

/** Puts a blank for each line break that ends a node only to the grammar. */
function misreadBreaks(code: Code): Change[] {
  const { tokens, rules } = code;
  return tokens.flatMap(({ startIndex }, index) =>
    code.startsLine(index) && rules.data.misread_breaks.some((gap) => code.isBetween(index, gap))
      ? { startIndex: tokens[index - 1].endIndex, endIndex: startIndex, text: " " }
      : []
  );
}

export function isInline({ document, host, toHostPosition }: Place): boolean {
  const last = document.lines.length - 1;
  const start = toHostPosition({ line: 0, character: 0 });
  const end = toHostPosition({ line: last, character: document.line(last).length });
  return document.line(0).trim() !== "" &&
      /\S/.test(host.line(start.line).slice(0, start.character)) ||
    /\S/.test(host.line(end.line).slice(end.character));
}

/** What `work` gives, or the reason that it refuses with. */
export async function orRefusal<T>(work: () => T | Promise<T>): Promise<T | { refusal: string }> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
