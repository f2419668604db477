/** What the built-in actions must make sure of before they move code. */

import { directivesIn, STRANDS_DIRECTIVE } from "../rewrite/bodies.ts";
import { LOSES_COMMENT } from "../rewrite/check.ts";
import { refuse } from "../rewrite/refusal.ts";
import { codeEnd, covers, descendants, parts } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { demandTightMacros } from "./macros.ts";
import type { Site } from "./types.ts";

/** Refuses a node that is broken, or has a comment that is in none of the parts `kept`. */
export function demandMovable(site: Site, node: Node, kept: (Span | undefined)[]): void {
  const { view, data, ancestors } = site;
  const { comments, interpolations } = view.language.facts;
  if (node.hasError) refuse("the code has a syntax error");
  const end = codeEnd(node);
  const isKept = (comment: Node) =>
    comment.startIndex >= end || kept.some((span) => span && covers(span, comment));
  if (!descendants(node, ...comments).every(isKept)) refuse(LOSES_COMMENT);
  if (!directivesIn(view, node).every(isKept)) refuse(STRANDS_DIRECTIVE);
  if (data.heredocs.length === 0) return;
  const lines = { ...view.lineAt(end), startIndex: view.lineAt(node.startIndex).startIndex };
  if (descendants(view.root, ...data.heredocs).some((each) => covers(lines, each))) {
    refuse("a heredoc would lose its place");
  }
  if (ancestors.some(({ type }) => interpolations.includes(type))) refuse("it is inside a string");
}

/** Refuses an expression whose operators the compiler groups otherwise than the tree shows. */
export function demandTrueGrouping(site: Site, node: Node): void {
  const { roles, ancestors } = site;
  const end = ancestors.findIndex((each) => roles.is(each, "block", "parenthesized"));
  const isMisread = ancestors.slice(0, end).some((each) => roles.is(each, "misread"));
  if (isMisread || roles.inside(node, "misread").length > 0) {
    refuse("the grammar groups its operators wrongly");
  }
  demandTightMacros(site, node);
}

/** The one statement between the braces of `block`. Refuses if there is anything else. */
export function onlyStatement(view: View, block: Node): Node {
  const statements = parts(block);
  if (statements.length === 0) refuse("the block is empty");
  if (statements.length > 1) refuse("the block has several statements");
  const [statement] = statements;
  const rest = view.text.slice(block.startIndex, statement.startIndex) +
    view.text.slice(codeEnd(statement), block.endIndex);
  return /^\{\s*\}$/.test(rest) ? statement : refuse(LOSES_COMMENT);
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

/** Whether two pieces of code differ only in white space, and in a last `;`. */
export function sameText(a: string, b: string): boolean {
  const squeezed = (text: string) =>
    text.replace(/(["'`]).*\1|\s+|;$/g, (all, quote) => quote ? all : "");
  return squeezed(a) === squeezed(b);
}
