/** Reading nodes and moving their text, for the built-in actions. */

import { refuse } from "../rewrite/refusal.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { indentOf } from "../text/position.ts";
import type { Rewrite, Site } from "./types.ts";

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

/** New text, in which `{ node }` is a part that must be read as one node. */
export type Piece = string | { node: string };

export function composed(pieces: Piece[]): { text: string; nodes: Span[] } {
  let text = "";
  const nodes: Span[] = [];
  for (const piece of pieces) {
    const startIndex = text.length;
    text += typeof piece === "string" ? piece : piece.node;
    if (typeof piece !== "string") nodes.push({ startIndex, endIndex: text.length });
  }
  return { text, nodes };
}

/** Puts `text` in the place of `node`. */
export function replacing(node: Node, text: string | Piece[], cursor?: number): Rewrite {
  return { ...codeOf(node), ...composed([text].flat()), cursor, replaces: node };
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

/** `span`'s text for a line that is indented by `indent`. Lines that start in a string stay. */
export function moved(view: View, span: Span, indent: string): string {
  const from = indentAt(view, span.startIndex);
  const text = view.slice(span);
  if (from === indent) return text;
  return text.replace(/\n([ \t]*)(?=[^\n])/g, (all, blanks: string, at: number) => {
    if (!blanks.startsWith(from) || isInString(view, span.startIndex + at)) return all;
    return "\n" + indent + blanks.slice(from.length);
  });
}

/** Whether the character at `offset` is part of a string's value. */
export function isInString(view: View, offset: number): boolean {
  const { strings, interpolations } = view.language.facts;
  const inner = view.path(offset, offset + 1)
    .find(({ type }) => strings.includes(type) || interpolations.includes(type));
  // JSX drops the indentation of its text.
  return inner !== undefined && strings.includes(inner.type) && inner.type !== "jsx_text";
}

/** Refuses a node that is broken, or has a comment that is in none of the parts `kept`. */
export function demandMovable(site: Site, node: Node, kept: (Span | undefined)[]): void {
  const { view, data, ancestors } = site;
  const { comments, interpolations } = view.language.facts;
  if (node.hasError) refuse("the code has a syntax error");
  const end = codeEnd(node);
  const isKept = (comment: Node) =>
    comment.startIndex >= end || kept.some((span) => span && covers(span, comment));
  if (!descendants(node, ...comments).every(isKept)) refuse("a comment would be lost");
  if (data.heredocs.length === 0) return;
  const lines = { ...view.lineAt(end), startIndex: view.lineAt(node.startIndex).startIndex };
  if (descendants(view.root, ...data.heredocs).some((each) => covers(lines, each))) {
    refuse("a heredoc would lose its place");
  }
  if (ancestors.some(({ type }) => interpolations.includes(type))) refuse("it is inside a string");
}

/** The one statement between the braces of `block`. Refuses if there is anything else. */
export function onlyStatement(view: View, block: Node): Node {
  const statements = parts(block);
  if (statements.length === 0) refuse("the block is empty");
  if (statements.length > 1) refuse("the block has several statements");
  const [statement] = statements;
  const rest = view.text.slice(block.startIndex, statement.startIndex) +
    view.text.slice(codeEnd(statement), block.endIndex);
  return /^\{\s*\}$/.test(rest) ? statement : refuse("a comment would be lost");
}

/** What comes between a header and its `{`, by the habit of the file. */
export function beforeBrace(site: Site, indent: string): string {
  return site.habits.bracesOnOwnLine ? "\n" + indent : " ";
}

/** Whether a line ends in `node` outside all of its brackets and strings. */
export function breaksLine(view: View, node: Node): boolean {
  if (node.startPosition.row === node.endPosition.row) return false;
  if (view.language.facts.strings.includes(node.type)) return false;
  let [depth, from] = [0, node.startIndex];
  for (const child of node.children as Node[]) {
    const isBroken = view.text.slice(from, child.startIndex).includes("\n");
    if (depth === 0 && (isBroken || breaksLine(view, child))) return true;
    if (!child.isNamed) {
      depth += Number("([{".includes(child.type)) - Number(")]}".includes(child.type));
    }
    from = child.endIndex;
  }
  return false;
}

/** What is inside any parentheses. */
export function unwrapped(node: Node): Node {
  while (/^parenthesized_(expression|statements)$/.test(node.type) && node.namedChildCount === 1) {
    node = node.namedChild(0)!;
  }
  return node;
}
