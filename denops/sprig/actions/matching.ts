/** Whether a node is one that an action's `match` names, and the cursor where its `on` wants it. */

import { rolesIn } from "../analysis/roles.ts";
import { type Captures, select, selectorKind } from "../rewrite/selector.ts";
import { QueryError, type Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { hasItems, ITEMS } from "./lists/items.ts";

export const BODIES: readonly string[] = ["then", "else", "else_if", "body"];

/** Whether `node` has this `@role` or node type. */
export function isA(view: View, node: Node, selector: string): boolean {
  if (selectorKind(selector) !== "capture") return node.type === selector;
  if (selector === ITEMS) return hasItems(view, node);
  // Assumed roles serve only the actions that a language binds by itself.
  return Boolean(view.language.query("roles")) && rolesIn(view).is(node, selector.slice(1));
}

/**
 * The parts of `node`, if `selector` chooses it: those of its role, or the captures of a query, or
 * the fields of a node type. Throws a `QueryError`.
 */
export function matched(view: View, node: Node, selector: string): Captures | undefined {
  const kind = selectorKind(selector);
  if (kind === "query") {
    const within = { startIndex: node.startIndex, endIndex: node.startIndex };
    const found = select(view, selector, within).find((each) => each.node.id === node.id);
    // Without `@node`, every capture is chosen, and the match is about the outermost.
    const first = found && (found.captures.node ?? Object.values(found.captures)[0]);
    return first?.id === node.id ? found!.captures : undefined;
  }
  if (!isA(view, node, selector)) return undefined;
  if (kind === "capture") return rolesIn(view).captures(node);
  const fields = (node.children as Node[]).map((child, at) => [node.fieldNameForChild(at), child]);
  return Object.fromEntries(fields.filter(([name]) => name).reverse());
}

/** `matched`, by the first of a rule's selectors that chooses `node`. `onError` may throw. */
export function firstMatched(
  view: View,
  node: Node,
  { match = [], languages }: { match?: readonly string[]; languages?: readonly string[] },
  onError: (error: QueryError) => void,
): Captures | undefined {
  if (languages?.includes(view.language.name) === false) return undefined;
  for (const selector of match) {
    try {
      const parts = matched(view, node, selector);
      if (parts) return parts;
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      onError(error);
    }
  }
}

export function isOn(on: readonly string[], node: Node, parts: Captures, offset: number): boolean {
  const has = (span: Span | undefined) =>
    span && span.startIndex <= offset && offset < span.endIndex;
  return on.some((where) => {
    if (where === "head") return !BODIES.some((name) => has(parts[name]));
    if (where === "start") return has(node.firstChild ?? node);
    if (/^\W/.test(where)) return node.children.some((each) => each!.type === where && has(each!));
    if (where !== "keyword") return where === "anywhere" || has(parts[where]);
    return !Object.values(parts).some((part) => part.isNamed && part.id !== node.id && has(part));
  });
}
