/** A proposed change to a view, and ways to put one together. */

import type { Change } from "../syntax/layout.ts";
import { codeOf } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Replacement, Stop } from "../text/edit.ts";
import { refuse } from "./refusal.ts";

/** An expression in new text. It gets parentheses if it is not read as one node without them. */
export interface Operand extends Span {
  /** Nothing beside it can bind to a part of it, so only a pitfall is a reason to parse. */
  isSafe?: boolean;
}

/** Nothing has checked it yet. Its cursor and its spans are offsets into `text`. */
export interface Rewrite extends Change {
  /** Without it the cursor stays about where it is. */
  cursor?: number;
  /** Those with the same index mirror each other. */
  stops?: Stop[];
  /** What is selected in the end, after any tab stops. */
  selection?: Span;
  /** For this one offer, such as "Inline `total`". */
  title?: string;
  operands?: Operand[];
  /** Other parts of `text` that must each be read as one node. */
  nodes?: Span[];
  /** The node whose place in the tree the new text must take, with all around it unchanged. */
  replaces?: Node;
  /** Whether each comment of the old text must be in the new. */
  keepsComments?: boolean;
  /** A further demand on the reparsed text. */
  holds?(after: View): boolean;
  /** The reason to give if the new text is not read as it must be. */
  misread?: string;
  /** Changes to distant lines of the document, such as an import. They are not checked. */
  also?: Replacement[];
}

/** New text, with the parts that must be read as one node marked. */
export type Piece = string | { node: string } | { operand: string };

export function composed(pieces: Piece[]): { text: string; nodes: Span[]; operands: Span[] } {
  let text = "";
  const [nodes, operands]: Span[][] = [[], []];
  for (const piece of pieces) {
    const startIndex = text.length;
    text += typeof piece === "string" ? piece : Object.values(piece)[0];
    if (typeof piece === "string") continue;
    ("node" in piece ? nodes : operands).push({ startIndex, endIndex: text.length });
  }
  return { text, nodes, operands };
}

/** Puts `text` in the place of `node`. */
export function replacing(node: Node, text: string | Piece[], cursor?: number): Rewrite {
  return { ...codeOf(node), ...composed([text].flat()), cursor, replaces: node };
}

/** `rewrite` with each of its spans, its tab stops and its cursor moved. */
export function withSpans(rewrite: Rewrite, move: (span: Span) => Span): Rewrite {
  const { cursor, stops, selection, operands, nodes } = rewrite;
  return {
    ...rewrite,
    cursor: cursor === undefined ? cursor : move({ startIndex: cursor, endIndex: cursor }).endIndex,
    stops: stops?.map((stop) => {
      const { startIndex, endIndex } = move({ startIndex: stop.start, endIndex: stop.end });
      return { ...stop, start: startIndex, end: endIndex };
    }),
    selection: selection && move(selection),
    operands: operands?.map((operand) => ({ ...operand, ...move(operand) })),
    nodes: nodes?.map(move),
  };
}

export function shifted({ startIndex, endIndex }: Span, by: number): Span {
  return { startIndex: startIndex + by, endIndex: endIndex + by };
}

/** Several changes as one, from the first to the last, and over all of `around` at least. */
export function merged(view: View, rewrites: readonly Rewrite[], around?: Span): Rewrite {
  const ordered = rewrites.toSorted((a, b) => a.startIndex - b.startIndex);
  const startIndex = Math.min(ordered[0].startIndex, around?.startIndex ?? Infinity);
  const endIndex = Math.max(ordered.at(-1)!.endIndex, around?.endIndex ?? 0);
  if (!view.intact({ startIndex, endIndex })) throw new Error("its view lacks some of the lines");
  let [text, from] = ["", startIndex];
  const placed = ordered.map((rewrite) => {
    if (rewrite.startIndex < from) refuse("two of its edits overlap");
    const offset = (text += view.text.slice(from, rewrite.startIndex)).length;
    [text, from] = [text + rewrite.text, rewrite.endIndex];
    return withSpans(rewrite, (span) => shifted(span, offset));
  });
  return {
    startIndex,
    endIndex,
    text: text + view.text.slice(from, endIndex),
    cursor: placed.find(({ cursor }) => cursor !== undefined)?.cursor,
    selection: placed.find(({ selection }) => selection)?.selection,
    stops: placed.flatMap(({ stops }) => stops ?? []),
    operands: placed.flatMap(({ operands }) => operands ?? []),
    nodes: placed.flatMap(({ nodes }) => nodes ?? []),
  };
}
