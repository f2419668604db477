/** Reads the captures of `sprig-actions.scm`. */

import { ADDS_ERROR, writtenSpan } from "../rewrite/check.ts";
import type { Trial } from "../rewrite/parentheses.ts";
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

/** The reason, if a rewrite of `view` adds something that the query marks as `@invalid`. */
export function invalidity(view: View, { rewrite, after }: Trial): string | undefined {
  const invalidIn = (each: View, span: Span) =>
    marksIn(each, span).filter(({ name }) => name === "invalid");
  const now = invalidIn(after, writtenSpan(rewrite));
  if (now.length > 0 && now.length > invalidIn(view, rewrite).length) {
    return now[0].reason ?? ADDS_ERROR;
  }
}
