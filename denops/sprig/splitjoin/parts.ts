/** Nodes of the cursor's window as selectors read them, before any is read in full as `Code`. */

import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { SplitJoinRules } from "./rules.ts";
import { type Selector, selects, type Subject } from "./selector.ts";

/** A tree, and the rules to read it by. */
export interface Source {
  view: View;
  rules: SplitJoinRules;
}

/** A node that selectors can read. */
export interface Part extends Subject {
  node: Node;
  parent?: Part;
}

/** The nodes of `path`, which is innermost first, each linked to its parent. */
export function partsOf(path: readonly Node[]): Part[] {
  const parts: Part[] = [];
  for (let at = path.length - 1; at >= 0; at--) parts[at] = childPart(parts[at + 1], path[at]);
  return parts;
}

export function pathOf(part: Part): Node[] {
  return [part.node, ...part.parent ? pathOf(part.parent) : []];
}

export function childPart(parent: Part | undefined, node: Node): Part {
  const type = node.isNamed ? node.type : `'${node.type}'`;
  return { type, startIndex: node.startIndex, parent, node };
}

/** Without comments. */
export function childrenOf(part: Part): Part[] {
  return (part.node.children as Node[]).filter((node) => !node.isExtra)
    .map((node) => childPart(part, node));
}

export function isAny({ view }: Source, part: Subject | undefined, selectors: Selector[]): boolean {
  return part !== undefined && selectors.some((selector) => selects(selector, part, view.text));
}
