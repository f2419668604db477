/** The opposite of an expression, where that is simpler than a negation put before it. */

import type { Change } from "../syntax/layout.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { dataOf } from "./data.ts";
import { nodeAt, Reading } from "./reading.ts";

/** A stretch of a view, with at most one change inside it. */
export interface Passage {
  span: Span;
  change?: Change;
}

export function opposite(view: View, receiver: Node): Passage | undefined {
  const node = ungrouped(view, nodeAt(view, receiver) ?? receiver);
  const operands = node.namedChildren as Node[];
  if (is(view, node, "negation") && operands.length === 1) {
    return { span: ungrouped(view, operands[0]) };
  }
  if (!is(view, node, "comparison") || operands.length !== 2) return undefined;
  const between = view.text.slice(operands[0].endIndex, operands[1].startIndex);
  const operator = between.trim().replace(/\s+/g, " ");
  const pair = dataOf(view.language).opposites.find((pair) => pair.includes(operator));
  const startIndex = operands[0].endIndex + between.search(/\S/);
  const endIndex = startIndex + between.trim().length;
  return pair &&
    { span: node, change: { startIndex, endIndex, text: pair[1 - pair.indexOf(operator)] } };
}

/** Without the parentheses around it, unless they hold a comment or let it run over lines. */
export function ungrouped(view: View, node: Node): Node {
  const isPlain = view.text[node.startIndex] === "(" && node.namedChildCount === 1 &&
    !view.slice(node).includes("\n");
  return isPlain && is(view, node, "group") ? ungrouped(view, node.namedChild(0)!) : node;
}

function is(view: View, node: Node, name: string): boolean {
  return new Reading(view, node.endIndex).ending(name).some(({ id }) => id === node.id);
}
