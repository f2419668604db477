/** The one way to name nodes in an option or a language's file: a `@capture`, a node type or a query. */

import { type Match, QueryError, type Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { nodesAround } from "./ancestors.ts";

export type Captures = Readonly<Record<string, Node>>;

/** A node that a selector chose, and the captures of its match. */
export interface Selected {
  node: Node;
  captures: Captures;
}

type Kind = "capture" | "query" | "type";

/** Listing asks this of every action's selectors, for each node around the cursor. */
const kinds = new Map<string, Kind>();

/** A token, such as `(` or `==`, is a node type. */
export function selectorKind(selector: string): Kind {
  if (!kinds.has(selector)) kinds.set(selector, kindOf(selector));
  return kinds.get(selector)!;
}

function kindOf(selector: string): Kind {
  if (/^@[\w.-]+$/.test(selector)) return "capture";
  return /@\w|^\s*[([;"][^]*\w/.test(selector) ? "query" : "type";
}

/**
 * What a query or a node type chooses of the nodes that touch `within`. A query chooses its capture
 * `subject`, or else each whose name does not start with `_`, or else the whole. Throws a `QueryError`.
 */
export function select(view: View, selector: string, within: Span, subject = "node"): Selected[] {
  if (selectorKind(selector) === "type") {
    return nodesAround(view, within).filter(({ type }) => type === selector)
      .map((node) => ({ node, captures: {} }));
  }
  let query = view.language.compile(selector);
  if (query.captureNames.length === 0) query = view.language.compile(`${selector}\n@${subject}`);
  return query.matches(view.root, { within }).flatMap((match) => {
    const names = match.captures.map(({ name }) => name).filter((name) => name[0] !== "_");
    return [...new Set(names.includes(subject) ? [subject] : names)]
      .flatMap((name) => captured([match], name));
  });
}

/** The nodes that `matches` capture under `name`. */
export function captured(matches: readonly Match[], name: string): Selected[] {
  return matches.flatMap((match) => {
    const nodes = match.captures.filter((capture) => capture.name === name);
    if (nodes.length === 0) return [];
    const captures = Object.fromEntries(match.captures.map(({ name, node }) => [name, node]));
    return nodes.map(({ node }) => ({ node, captures }));
  });
}

/** Whether `error` only says that a query is for another language, as one for all of them may be. */
export function isForeign(error: unknown): boolean {
  return error instanceof QueryError &&
    /^unknown (node type|field)|never produce/.test(error.problem);
}
