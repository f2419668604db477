/** Users' own actions: what they are given, and what is made of their answer. */

import { asTable, show } from "../base/schema.ts";
import { callUser, isUserFunction } from "../config/user_code.ts";
import { nodeData, pointData } from "../engine/node_data.ts";
import type { Place } from "../engine/place.ts";
import { refuse } from "../rewrite/refusal.ts";
import { indentAt } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import { fromByteColumn } from "../text/columns.ts";
import { comparePositions, indentOf, type Position } from "../text/position.ts";
import { keepCallback } from "./effects.ts";
import type { CustomAction } from "./options.ts";
import { reindented } from "./reindent.ts";
import type { NodeAction, Rewrite, Site } from "./types.ts";

export interface ActionContext {
  language: string;
  /** The indentation of the node's first line, and one level of it. */
  indent: string;
  shift: string;
  /** From the query that bound the action. */
  captures: Readonly<Record<string, Node>>;
}

export interface ActionResult {
  /** Without it the text stays, and only the callback runs. */
  text?: string | readonly string[];
  /** What the text replaces, from the first of them to the last. The default is the node. */
  target?: Node | readonly Node[];
  /** From the start of the new text. */
  cursor?: { row?: number; col?: number };
  reindent?: boolean;
  /** Runs once the edit is in. */
  callback?(): unknown;
  /** Why the action does not apply. */
  refusal?: string;
}

type Answer = ActionResult | string | readonly string[] | undefined;
export type UserAction = (node: Node, context: ActionContext) => Answer | Promise<Answer>;

const KEYS = ["text", "target", "cursor", "reindent", "callback", "refusal"];
/** Each level of children repeats the text, so a node longer than this gets only a few. */
const DEEP_UP_TO = 4000;

export function userAction({ name, title, run }: CustomAction): NodeAction {
  return {
    name,
    title,
    reads: "all",
    async propose(site) {
      const { place, view, node, captures } = site;
      const context: ActionContext = {
        language: view.language.name,
        indent: indentAt(view, node.startIndex),
        shift: place.document.indented(""),
        captures,
      };
      const answer = await callUser(run, place.call, [node, context], () => asData(site, context));
      return toRewrite(site, answer, typeof run !== "function");
    },
  };
}

function asData({ place, view, node, ancestors, captures }: Site, context: object): unknown[] {
  const data = (each: Node) =>
    nodeData(place, view, each, each.endIndex - each.startIndex > DEEP_UP_TO ? 3 : 32);
  return [data(node), {
    ...context,
    captures: Object.fromEntries(Object.entries(captures).map(([key, each]) => [key, data(each)])),
    ancestors: ancestors.map((each) => {
      const { start, end } = view.range(each);
      return { type: each.type, range: [...pointData(place, start), ...pointData(place, end)] };
    }),
  }];
}

async function toRewrite(site: Site, answer: unknown, inBytes: boolean): Promise<Rewrite[]> {
  // A Vim script function that returns nothing returns 0.
  if (!answer && answer !== "") return [];
  const result = typeof answer === "string" || Array.isArray(answer)
    ? { text: answer }
    : asTable(answer);
  if (!result) throw new Error(`expected text, lines or a table from it, got ${show(answer)}`);
  const stray = Object.keys(result).find((key) => !KEYS.includes(key));
  if (stray) throw new Error(`unknown key "${stray}" in its result (known: ${KEYS.join(", ")})`);
  if (result.refusal) refuse(String(result.refusal));
  const { callback } = result;
  if (callback && !isUserFunction(callback)) throw new Error("its callback is not a function");

  const span = await reachTarget(site, result.target);
  const lines = linesOf(result.text ?? site.view.slice(span));
  if (lines.length === 0 || result.text === undefined && !callback) return [];
  const final = result.reindent ? reindented(site, span, lines) : lines;
  return [{
    ...span,
    text: final.join("\n"),
    cursor: result.cursor ? cursorIn(lines, final, result.cursor, inBytes) : undefined,
    effects: isUserFunction(callback) ? { callback: keepCallback(callback) } : undefined,
  }];
}

function linesOf(text: unknown): string[] {
  const pieces = [text].flat();
  if (!pieces.every((piece) => typeof piece === "string")) {
    throw new Error(`its text must be a string or a list of strings, got ${show(text)}`);
  }
  return pieces.flatMap((piece) => piece.split(/\r?\n/));
}

/** The target's span. If the site's window lacks some of it, the site gets a wider one. */
async function reachTarget(site: Site, target: unknown): Promise<Span> {
  const { place, view } = site;
  const ends = [target ?? site.node].flat().flatMap((each) => endsOf(site, each))
    .sort(comparePositions);
  if (ends.length === 0) throw new Error("its target is an empty list");
  const [start, end] = [ends[0], ends.at(-1)!];
  const { line } = place.position;
  site.view = await place.tree!.syntax
    .window(place.scope, Math.min(start.line, line), Math.max(end.line, line));
  site.offset = site.view.offset(view.position(site.offset));
  return { startIndex: site.view.offset(start), endIndex: site.view.offset(end) };
}

function endsOf({ place, view }: Site, target: unknown): Position[] {
  const { range, startIndex, endIndex } = (target ?? {}) as Record<string, unknown>;
  if (typeof startIndex === "number" && typeof endIndex === "number") {
    return Object.values(view.range({ startIndex, endIndex }));
  }
  if (!Array.isArray(range) || range.length !== 4 || !range.every(Number.isInteger)) {
    throw new Error(`its target must be a node or a list of nodes, got ${show(target)}`);
  }
  return [fromPoint(place, range[0], range[1]), fromPoint(place, range[2], range[3])];
}

/** The reverse of `pointData`. */
function fromPoint(place: Place, row: number, column: number): Position {
  const line = row - place.toHostPosition({ line: 0, character: 0 }).line;
  if (line < 0 || line >= place.document.lines.length) {
    throw new Error("its target is outside the text");
  }
  const margin = place.toHostPosition({ line, character: 0 }).character;
  const character = fromByteColumn(place.host.line(row), column) - margin;
  return place.document.clamp({ line, character });
}

/** `cursor` is by the lines as `given`, and the result an offset into the `final` ones. */
function cursorIn(given: string[], final: string[], cursor: unknown, inBytes: boolean): number {
  const { row = 0, col = 0 } = asTable(cursor) ?? { row: null };
  if (typeof row !== "number" || typeof col !== "number") {
    throw new Error("its cursor must be a table with the numbers `row` and `col`");
  }
  const at = Math.max(0, Math.min(Math.trunc(row), final.length - 1));
  const shift = indentOf(final[at]).length - indentOf(given[at]).length;
  const column = (inBytes ? fromByteColumn(given[at], col) : Math.trunc(col)) + shift;
  return final.slice(0, at).reduce((sum, line) => sum + line.length + 1, 0) +
    Math.max(0, Math.min(column, final[at].length));
}
