/** What is wrong in a tree, read without visiting the parts that are sound. */

import type { Span } from "./query.ts";
import type { Node } from "./runtime.ts";
import type { View } from "./view.ts";

/**
 * The ERROR and MISSING nodes that overlap or touch `within`, in order. A node that lacks a token
 * which the grammar hides, such as a line end, stands for that token.
 */
export function errorsIn(view: View, within?: Span): Node[] {
  const errors: Node[] = [];
  const pending = view.root.hasError ? [view.root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (within && (node.endIndex < within.startIndex || node.startIndex > within.endIndex)) {
      continue;
    }
    const faulty = (node.children as Node[]).filter((child) => child.hasError || child.isError);
    if (node.isError || faulty.length === 0) errors.push(node);
    for (const child of faulty.reverse()) pending.push(child);
  }
  return errors;
}

/** How broken a view is: 0 when sound, 1 for a missing token, and more for each one skipped. */
export function errorCost(view: View, within?: Span): number {
  let cost = 0;
  for (const node of errorsIn(view, within)) cost += node.isError ? 2 + node.childCount : 1;
  return cost;
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

export interface OpenBracket {
  offset: number;
  closer: string;
  /** Whether a later bracket pairs with it. */
  closed: boolean;
}

/** The brackets that are open at `offset`, innermost first. */
export function openBrackets(view: View, offset: number): OpenBracket[] {
  const stack: OpenBracket[] = [];
  let open: OpenBracket[] | undefined;
  const pending = [view.root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.startIndex >= offset) open ??= stack.toReversed();
    if (node.childCount > 0) {
      // The brackets of a sound node pair up among themselves.
      if (node.hasError || node.startIndex < offset && offset < node.endIndex) {
        for (const child of node.children.toReversed()) pending.push(child!);
      }
    } else if (!node.isMissing && (!node.isNamed || node.isError)) {
      const token = view.slice(node);
      // Such as `${`, `#{` and `[[`.
      for (const char of token.length <= 3 ? token : "") {
        if (CLOSERS[char]) {
          stack.push({ offset: node.startIndex, closer: CLOSERS[char], closed: false });
        }
        const partner = stack.findLastIndex(({ closer }) => closer === char);
        if (partner >= 0) stack.splice(partner)[0].closed = true;
      }
    }
  }
  return open ?? stack.toReversed();
}
