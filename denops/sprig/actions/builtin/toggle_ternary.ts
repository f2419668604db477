import { refuse } from "../../rewrite/refusal.ts";
import type { NodeAction } from "../types.ts";
import { ternaryIn, toBranches } from "./to_branches.ts";
import { toTernary } from "./to_ternary.ts";

const STATEMENTS = ["expression_statement", "return", "throw", "declaration", "assignment"];

export const toggleTernary: NodeAction = {
  name: "toggle_ternary",
  title: "Toggle ternary",
  match: ["if", "ternary", ...STATEMENTS].map((role) => `@${role}`),
  propose(site) {
    const { node, ancestors, roles, data } = site;
    if (!data.ternary.form) return undefined;
    // Where `if (a) b else c` is the conditional expression, it has both roles.
    if (!roles.is(node, "ternary")) {
      if (roles.is(node, "if")) return toTernary(site);
      if (roles.is(ancestors[0], "expression_statement")) return undefined;
      const ternary = ternaryIn(site, node);
      return ternary && toBranches(site, ternary);
    }
    // The climb goes on to the ternary, or to the statement, that this is a part of.
    if (roles.is(ancestors.find((each) => !roles.is(each, "parenthesized")), "ternary")) {
      return undefined;
    }
    const isValue = ancestors
      .some((each) => roles.is(each, ...STATEMENTS) && ternaryIn(site, each)?.id === node.id);
    if (isValue) return undefined;
    return data.ternary.expressions
      ? toBranches(site, node)
      : refuse("it is not the whole value of a statement");
  },
};
