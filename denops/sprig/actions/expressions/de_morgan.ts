/** `de_morgan`: `!(a && b)` and `!a || !b`. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import type { Template, Variable } from "../../rewrite/render.ts";
import { codeOf } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { breaksLine, demandMovable, demandTrueGrouping } from "../code.ts";
import type { NodeAction, Site } from "../types.ts";
import { isHeader, negated, written } from "../writing.ts";
import { isBoolean, isTested } from "./logic.ts";

const DUALS: Record<string, string> = { "&&": "||", "||": "&&", and: "or", or: "and" };

export const deMorgan: NodeAction = {
  name: "de_morgan",
  title: "Apply De Morgan's law",
  match: ["@and", "@or", "@not"],
  on: ["keyword"],
  propose(site) {
    const { view, roles, data } = site;
    const path = [site.node, ...site.ancestors];
    const isNot = roles.is(site.node, "not");
    let chain = isNot ? roles.unwrapped(site.captures.operand) : site.node;
    if (!roles.is(chain, "and", "or")) return undefined;
    const operator = operatorOf(site, chain);
    while (!isNot && operatorOf(site, path[1]) === operator) chain = (path.shift(), path[0]);
    const at = isNot ? 0 : path.findIndex((each, at) => at > 0 && !roles.is(each, "parenthesized"));
    const hasNot = roles.is(path[at], "not");
    // The chain's own parentheses serve the new negation.
    const isGrouped = at > 1 && data.offside && !isHeader(site, path[1], path[2]);
    const [node, ...ancestors] = path.slice(hasNot ? at : isGrouped ? 1 : 0);
    if (!DUALS[operator] || !view.intact(node)) return undefined;

    const links = linksOf(site, chain, operator);
    const operands = links.filter((_, at) => at % 2 === 0);
    const keepsValue = (each: Node) => {
      const core = roles.unwrapped(each);
      if (!hasNot) return isBoolean(site, each);
      if (roles.is(core, "not")) return isBoolean(site, roles.part(core, "operand")!);
      return !roles.is(core, "comparison") || isBoolean(site, core);
    };
    if (!isTested(site, node, ancestors) && !operands.every(keepsValue)) {
      refuse("its value is used, and would be another");
    }
    demandMovable(site, node, [node]);
    demandTrueGrouping(site, node);

    const variables: Record<string, Variable> = {};
    const templates = links.map((link, at): Template => {
      if (at % 2 === 0) variables[`operand${at}`] = negated(site, link);
      return { ...codeOf(link), body: at % 2 ? DUALS[operator] : `$operand${at}` };
    });
    const isBroken = data.offside && breaksLine(view, chain);
    const [open, close] = !hasNot
      ? data.negation.replace("$receiver", "($receiver)").split("$receiver")
      : isBroken
      ? ["(", ")"]
      : ["", ""];
    const whole = codeOf(node);
    const rewrite = written(site, [
      { startIndex: whole.startIndex, endIndex: chain.startIndex, body: open },
      ...templates,
      { startIndex: codeOf(chain).endIndex, endIndex: whole.endIndex, body: close },
    ], variables);
    // `return!(a && b)` needs a blank once its `!` has gone.
    if (/\w\w/.test(view.text[whole.startIndex - 1] + rewrite.text[0])) refuse("it needs a blank");
    rewrite.operands!.push({ startIndex: 0, endIndex: rewrite.text.length });
    const title = `Apply De Morgan's law to ${quoted(site, whole)}`;
    return { ...rewrite, replaces: node, cursor: 0, title };
  },
};

function operatorOf({ view, roles }: Site, node: Node): string {
  return roles.is(node, "and", "or") ? view.slice(roles.part(node, "operator")!) : "";
}

/** The operands of a chain of one operator, with the operators between them. */
function linksOf(site: Site, node: Node, operator: string): Node[] {
  if (operatorOf(site, node) !== operator) return [node];
  const { left, operator: token, right } = site.roles.captures(node);
  return [...linksOf(site, left, operator), token, ...linksOf(site, right, operator)];
}
