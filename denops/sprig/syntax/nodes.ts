/** Small questions about a node, or a line, that need no knowledge of the language. */

import { indentOf } from "../text/position.ts";
import type { Span } from "./query.ts";
import type { Node } from "./runtime.ts";
import type { View } from "./view.ts";

/** The named children, without comments. */
export function parts(node: Node | null | undefined): Node[] {
  return ((node?.namedChildren ?? []) as Node[]).filter((child) => !child.isExtra || child.isError);
}

export function field(node: Node, name: string): Node | undefined {
  return node.childForFieldName(name) ?? undefined;
}

export function descendants(node: Node, ...types: string[]): Node[] {
  return node.descendantsOfType(types) as Node[];
}

export function covers(outer: Span, inner: Span): boolean {
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** Some grammars count the comments after a statement as part of it. This is where it ends. */
export function codeEnd(node: Node): number {
  let last = node.lastChild;
  if (last?.endIndex !== node.endIndex) return node.endIndex;
  while (last?.isExtra && !last.isError) last = last.previousSibling;
  return last ? codeEnd(last) : node.endIndex;
}

export function codeOf(node: Node): Span {
  return { startIndex: node.startIndex, endIndex: codeEnd(node) };
}

/** The sibling before or after `node`, whether named or not, that is no comment. */
export function neighbour(node: Node, side: "previousSibling" | "nextSibling"): Node | undefined {
  let other = node[side];
  while (other?.isExtra) other = other[side];
  return other ?? undefined;
}

/** The indentation of the line that `offset` is in. */
export function indentAt(view: View, offset: number): string {
  return indentOf(view.slice(view.lineAt(offset)));
}

export function startsLine(view: View, offset: number): boolean {
  return view.text.slice(view.lineAt(offset).startIndex, offset).trim() === "";
}

/** The innermost named node that has exactly this span. */
export function nodeAt(view: View, { startIndex, endIndex }: Span): Node | undefined {
  const node = view.root.namedDescendantForIndex(startIndex, endIndex);
  return node?.startIndex === startIndex && node.endIndex === endIndex ? node : undefined;
}

/** The comment that starts at `offset`, or after the white space there. */
export function commentAfter(view: View, offset: number): Node | undefined {
  while (/\s/.test(view.text[offset] ?? "")) offset++;
  return view.path(offset, offset + 1).find(({ type, startIndex }) =>
    startIndex === offset && view.language.facts.comments.includes(type)
  );
}
