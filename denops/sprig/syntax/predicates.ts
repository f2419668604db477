/** The predicates that Neovim's queries use, beyond `#eq?` and `#any-of?`, which are built in. */

import type { QueryCapture, QueryPredicate } from "web-tree-sitter";
import { neighbour } from "./nodes.ts";
import { luaPattern, vimPattern } from "./patterns.ts";
import type { Node } from "./runtime.ts";
import { StandIn } from "./stand_in.ts";

export type Predicate = (captures: QueryCapture[]) => boolean;

const matching = (translate: (pattern: string) => RegExp) => ([pattern]: string[]) => {
  const regex = translate(pattern);
  return (node: Node) => regex.test(node.text);
};

const TESTS: Record<string, (values: string[]) => (node: Node) => boolean> = {
  "match": matching(vimPattern),
  "vim-match": matching(vimPattern),
  "lua-match": matching(luaPattern),
  "contains": (parts) => (node) => parts.some((part) => node.text.includes(part)),
  "eq": ([text]) => (node) => node.text === text,
  "kind-eq": (types) => (node) => types.includes(node.type),
  "has-parent": (types) => (node) => types.includes(node.parent?.type ?? ""),
  "follows": (types) => (node) => types.includes(neighbour(node, "previousSibling")?.type ?? ""),
  "has-ancestor": (types) => (node) => {
    while (node instanceof StandIn) node = node.source;
    let above: Node | null = node.tree.rootNode;
    for (; above && above.id !== node.id; above = above.childWithDescendant(node)) {
      if (types.includes(above.type)) return true;
    }
    return false;
  },
};

/** Throws if the predicate is unknown or its arguments are wrong. */
export function compilePredicate({ operator, operands }: QueryPredicate): Predicate {
  const written = operator.toLowerCase();
  // `#not-any-…?` holds if no node passes the test, and `#any-not-…?` if some node fails it.
  const [, not, any, fails, name] = /^(not-)?(any-(not-)?)?(.*?)\??$/.exec(written)!;
  if (!Object.hasOwn(TESTS, name)) throw new Error(`unknown predicate #${written}`);
  const [subject, ...rest] = operands;
  const values = rest.flatMap((operand) => operand.type === "string" ? [operand.value] : []);
  if (subject?.type !== "capture" || values.length === 0 || values.length < rest.length) {
    throw new Error(`#${written} takes a capture and then one or more strings`);
  }
  const passes = TESTS[name](values);
  const test = (node: Node) => passes(node) !== Boolean(fails);
  return (captures) => {
    const nodes = captures.filter(({ name }) => name === subject.name).map(({ node }) => node);
    return nodes.length === 0 || (any ? nodes.some(test) : nodes.every(test)) !== Boolean(not);
  };
}
