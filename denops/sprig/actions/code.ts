/** Reading nodes and moving their text, for the built-in actions. */

import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { indentOf } from "../text/position.ts";
import { refuse, type Rewrite, type Site } from "./types.ts";

/** How many lines on either side of the cursor show the file's style. */
const STYLE_LINES = 100;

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

/** Puts `text` in the place of `node`. */
export function replacing(node: Node, text: string, cursor?: number): Rewrite {
  return { startIndex: node.startIndex, endIndex: node.endIndex, text, cursor, replaces: node };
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

export function commentsIn(view: View, node: Node): Node[] {
  return descendants(node, ...view.language.facts.comments);
}

/** Refuses a node with a syntax error, or with a comment that is in none of the parts `kept`. */
export function demandMovable(view: View, node: Node, kept: (Span | undefined)[]): void {
  if (node.hasError) refuse("the code has a syntax error");
  const isKept = (comment: Node) => kept.some((span) => span && covers(span, comment));
  if (!commentsIn(view, node).every(isKept)) refuse("a comment would be lost");
}

/** What is inside any parentheses. */
export function unwrapped(node: Node): Node {
  while (/^parenthesized_(expression|statements)$/.test(node.type) && node.namedChildCount === 1) {
    node = node.namedChild(0)!;
  }
  return node;
}

/** Whether more of the text near the cursor matches `these` than `those`. Both have the flag g. */
export function prefers({ place }: Site, these: RegExp, those: RegExp): boolean {
  const { line } = place.position;
  const text = place.document.lines.slice(Math.max(0, line - STYLE_LINES), line + STYLE_LINES)
    .join("\n");
  return (text.match(these)?.length ?? 0) > (text.match(those)?.length ?? 0);
}

/** What ends a statement in this file, where the grammar leaves that open. */
export function terminator({ view }: Site): string {
  const types = ["expression_statement", "lexical_declaration", "return_statement"];
  const ends = descendants(view.root, ...types, "variable_declaration", "import_statement")
    .map(({ endIndex }) => view.text[endIndex - 1]);
  return ends.length === 0 || 2 * ends.filter((end) => end === ";").length >= ends.length
    ? ";"
    : "";
}
