/** `flip_operands`: `a < b` and `b > a`. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { codeOf } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { demandMovable, demandTrueGrouping } from "../code.ts";
import { hasEffect, isBareCall, isLiteral, isUnaffected, typesOf } from "../context.ts";
import type { NodeAction, Site } from "../types.ts";
import { written } from "../writing.ts";
import { isBoolean, isTested } from "./logic.ts";

const MIRRORS: Record<string, string> = { "<": ">", ">": "<", "<=": ">=", ">=": "<=" };
const ARITHMETIC = ["+", "*", "&", "|", "^"];

export const flipOperands: NodeAction = {
  name: "flip_operands",
  title: "Flip operands",
  match: ["@binary"],
  on: ["keyword"],
  async propose(site) {
    const { view, node, roles, data, captures: { left, operator, right } } = site;
    const token = view.slice(operator).replace(/\s+/g, " ");
    if (roles.is(node, "and", "or")) demandIndependent(site, left, right);
    else if (ARITHMETIC.includes(token)) await demandCommutative(site, token, left, right);
    else if (!MIRRORS[token] && !data.symmetric.includes(token)) return undefined;
    for (const [one, other] of [[left, right], [right, left]]) {
      if (isLiteral(site, other)) continue;
      const acts = hasEffect(site, one) || await isBareCall(site, one);
      if (acts && !await isUnaffected(site, other, one)) {
        refuse("the order of effects would change");
      }
    }
    demandMovable(site, node, [node]);
    demandTrueGrouping(site, node);

    const rewrite = written(site, [
      { ...codeOf(left), body: "$right" },
      { ...codeOf(operator), body: "${0}" + (MIRRORS[token] ?? token) },
      { ...codeOf(right), body: "$left" },
    ], {
      left: { span: codeOf(left), as: "operands" },
      right: { span: codeOf(right), as: "operands" },
    });
    rewrite.operands!.push({ startIndex: 0, endIndex: rewrite.text.length });
    const title = `Flip ${quoted(site, left)} and ${quoted(site, right)}`;
    return { ...rewrite, replaces: node, title };
  },
};

async function demandCommutative(site: Site, operator: string, ...operands: Node[]): Promise<void> {
  const { roles, data } = site;
  if (data.commutative.includes(operator)) return;
  const needed = data.commutative_with_number.includes(operator) ? 1 : 2;
  if (operands.filter((each) => roles.is(each, "number")).length >= needed) return;
  const types = operands.some((each) => roles.is(each, "string"))
    ? []
    : await typesOf(site, ...operands);
  if (types.filter((type) => type?.kind === "number").length < needed) {
    refuse(`its operands may not be numbers, and then the order of ${operator} matters`);
  }
}

/** The left side of `&&` or `||` often guards the right, as in `p && p.size`. */
function demandIndependent(site: Site, ...operands: Node[]): void {
  const { view, node, ancestors, roles } = site;
  const [first, second] = operands.map((each) =>
    roles.inside(each, "name").map((name) => view.slice(name))
  );
  const isGuard = !operands.every((each) => cannotFail(site, each)) ||
    !isBoolean(site, operands[0]) && first.some((name) => second.includes(name));
  if (isGuard) refuse("its right side is evaluated only if its left side allows it");
  if (!isTested(site, node, ancestors) && !isBoolean(site, node)) {
    refuse("its value is used, and would be another");
  }
}

/** Whether `node` only reads and compares variables. */
function cannotFail(site: Site, node: Node): boolean {
  const { view, roles, data } = site;
  const core = roles.unwrapped(node);
  const { operand, left, operator, right } = roles.captures(core);
  if (isLiteral(site, core) || roles.is(core, "name")) return true;
  if (roles.is(core, "not")) return cannotFail(site, operand);
  if (!roles.is(core, "binary")) return false;
  const token = view.slice(operator);
  const isSafe = roles.is(core, "and", "or") || data.symmetric.includes(token) ||
    token in MIRRORS && !data.ordering_may_fail;
  // A test for null guards a variable that is unboxed.
  const testsNull = !data.logic_gives_operand &&
    [left, right].some((each) => roles.is(each, "null"));
  return isSafe && !testsNull && cannotFail(site, left) && cannotFail(site, right);
}
