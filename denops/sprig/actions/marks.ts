/** Reads the captures of `sprig-actions.scm`. */

import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";

export interface Mark {
  name: string;
  node: Node;
  /** From `(#set! reason "…")`. */
  reason?: string;
}

/** The captures of the patterns that touch `within`. */
export function marksIn(view: View, within: Span): Mark[] {
  const matches = view.language.query("actions")?.matches(view.root, { within }) ?? [];
  return matches.flatMap(({ captures, settings }) =>
    captures.map(({ name, node }) => ({ name, node, reason: settings.reason }))
  );
}

/** The captures of `node` itself. */
export function marksOf(view: View, node: Node): Mark[] {
  const within = { startIndex: node.startIndex, endIndex: node.startIndex };
  return marksIn(view, within).filter((mark) => mark.node.id === node.id);
}
