/** The nodes around a piece of code, innermost first. */

import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";

/** Every node that covers `span`, tokens included. */
export function nodesAround(view: View, { startIndex, endIndex }: Span): Node[] {
  return view.path(startIndex, endIndex);
}

/** From the parent of `node` to the root. */
export function ancestorsOf(view: View, node: Node): Node[] {
  const path = nodesAround(view, node);
  return path.slice(path.findIndex(({ id }) => id === node.id) + 1);
}
