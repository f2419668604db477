/** The opposite of an expression, where that is simpler than a negation put before it. */

import { factsOf } from "../analysis/facts.ts";
import { nodeAt } from "../syntax/nodes.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Passage } from "./render.ts";

/** Whether a node is `!a`, `a == b` or `(a)`. Postfix and the roles each have a query that tells. */
export type Shape = (node: Node, shape: "not" | "comparison" | "parenthesized") => boolean;

export function opposite(view: View, receiver: Node, is: Shape): Passage | undefined {
  const node = ungrouped(view, nodeAt(view, receiver) ?? receiver, is);
  // In some grammars an operator is a named node, and `nil` is none.
  const named = node.namedChildren as Node[];
  if (is(node, "not") && named.length > 0 && !named.some(({ isExtra }) => isExtra)) {
    return { span: ungrouped(view, named.at(-1)!, is) };
  }
  if (!is(node, "comparison") || node.childCount < 3) return undefined;
  const operands = [node.firstChild!, node.lastChild!];
  const between = view.text.slice(operands[0].endIndex, operands[1].startIndex);
  const operator = between.trim().replace(/\s+/g, " ");
  const pair = factsOf(view.language).opposites.find((pair) => pair.includes(operator));
  const startIndex = operands[0].endIndex + between.search(/\S/);
  const endIndex = startIndex + between.trim().length;
  return pair &&
    { span: node, change: { startIndex, endIndex, text: pair[1 - pair.indexOf(operator)] } };
}

/** Without the parentheses around it, unless they hold a comment or let it run over lines. */
export function ungrouped(view: View, node: Node, is: Shape): Node {
  const isPlain = view.text[node.startIndex] === "(" && node.namedChildCount === 1 &&
    !view.slice(node).includes("\n");
  return isPlain && is(node, "parenthesized") ? ungrouped(view, node.namedChild(0)!, is) : node;
}
