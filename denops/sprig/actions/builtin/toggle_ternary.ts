import { refuse } from "../../rewrite/refusal.ts";
import type { NodeAction } from "../types.ts";
import { toBranches } from "./to_branches.ts";
import { toTernary } from "./to_ternary.ts";

/** What can stand between a statement and the ternary that is its value. */
const AROUND_VALUE = /^(parenthesized_|variable_declarator)|assignment/;

export const toggleTernary: NodeAction = {
  name: "toggle_ternary",
  title: "Toggle ternary",
  propose(site) {
    const { node, ancestors, data: { ternary, bindings } } = site;
    if (/^(if|unless|if_statement)$/.test(node.type)) return toTernary(site);
    if (node.type !== ternary.node) return toBranches(site);
    // The climb goes on to the statement, or to the ternary, that this is a part of.
    const owner = ancestors.find(({ type }) => !AROUND_VALUE.test(type));
    if (owner?.type === ternary.node) return undefined;
    if (!ternary.expressions) {
      const isValue = owner && bindings.toggle_ternary.includes(owner.type) &&
        owner.type !== "if_statement";
      return isValue ? undefined : refuse("it is not the whole value of a statement");
    }
    const [parent, grandparent] = ancestors;
    const isValue = /assignment$/.test(parent.type) ||
      grandparent?.type === "return" && parent.namedChildCount === 1;
    return isValue ? undefined : toBranches(site);
  },
};
