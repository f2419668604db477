/** Where `&&` and `||` give an operand, a rewrite must know whether the value matters. */

import type { Node } from "../../syntax/runtime.ts";
import type { Site } from "../types.ts";

/** Whether only the truth of `node` is used. `ancestors` are its own, innermost first. */
export function isTested({ roles }: Site, node: Node, ancestors: Node[]): boolean {
  for (const parent of ancestors) {
    if (roles.is(parent, "not") || roles.part(parent, "condition")?.id === node.id) return true;
    if (!roles.is(parent, "and", "or", "parenthesized")) {
      const condition = roles.part(parent, "condition");
      return condition !== undefined && node.startIndex <= condition.startIndex &&
        condition.endIndex <= node.endIndex;
    }
    node = parent;
  }
  return false;
}

export function isBoolean(site: Site, node: Node): boolean {
  const { view, roles, data } = site;
  const core = roles.unwrapped(node);
  const { left, operator, right } = roles.captures(core);
  if (!data.logic_gives_operand || roles.is(core, "not", "boolean")) return true;
  if (roles.is(core, "and", "or")) return isBoolean(site, left) && isBoolean(site, right);
  // A match gives a position.
  return roles.is(core, "comparison") && !(operator && /^[=!]~$/.test(view.slice(operator)));
}
