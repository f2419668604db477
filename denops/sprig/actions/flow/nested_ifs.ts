/** `merge_if` and `split_if`: an `if` that is all of another's body, and one `if` with `&&`. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { codeOf, covers } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { demandMovable, demandTrueGrouping } from "../code.ts";
import type { NodeAction, Site } from "../types.ts";
import { operand, written } from "../writing.ts";
import { branchesOf, contentsOf, coreOf, extentOf, statementsOf } from "./statements.ts";

export const mergeIf: NodeAction = {
  name: "merge_if",
  title: "Merge nested `if`s",
  match: ["@if"],
  on: ["start"],
  propose(site) {
    const { view, node, ancestors, roles, data: { forms } } = site;
    const around = ancestors.find((each) => !roles.is(each, "block", "expression_statement"));
    const isInner = !innerOf(site, node) && around && innerOf(site, around)?.id === node.id;
    const outer = isInner ? around : node;
    const inner = innerOf(site, outer);
    if (!forms.if || !inner || !view.intact(outer)) return undefined;
    const [left, right] = [outer, inner].map((each) => conditionOf(site, each));
    if (roles.part(inner, "initializer")) refuse("the inner header is more than a condition");
    if ([outer, inner].some((each) => roles.is(each, "negated"))) refuse("it is negated");
    demandMovable(site, outer, [outer]);
    for (const each of [left, right]) demandTrueGrouping(site, each);

    const whole = extentOf(site, outer, roles.part(outer, "then"));
    const { endIndex } = extentOf(site, inner, roles.part(inner, "then"));
    const operator = roles.is(right, "and") && roles.part(right, "operator");
    // `a && (b && c)` needs no parentheses.
    const isChain = operator && view.slice(operator) === forms.and;
    const body = `$left ${forms.and} $right$rest`;
    const template = { ...whole, startIndex: left.startIndex, anchor: outer.startIndex, body };
    const rewrite = written(site, [template], {
      left: operand(site, left),
      right: isChain ? { span: right, anchor: inner.startIndex } : operand(site, right),
      rest: { span: { startIndex: right.endIndex, endIndex }, anchor: inner.startIndex },
    }, whole);
    return { ...rewrite, replaces: outer, cursor: 0 };
  },
};

export const splitIf: NodeAction = {
  name: "split_if",
  title: "Split `if` in two",
  match: ["@and", "@if"],
  on: ["keyword"],
  propose(site) {
    const { view, node, ancestors, roles, habits, data: { forms } } = site;
    const owner = [node, ...ancestors].find((each) => !roles.is(each, "and", "parenthesized"))!;
    const condition = roles.is(owner, "if") && roles.part(owner, "condition");
    if (!forms.if || !condition || !view.intact(owner)) return undefined;
    const chain = roles.unwrapped(condition);
    const joint = node.id === owner.id ? chain : node;
    const inChain = ancestors.filter((each) => covers(chain, each));
    if (!roles.is(joint, "and") || !covers(chain, joint)) return undefined;
    if (inChain.some((each) => roles.is(each, "parenthesized"))) return undefined;
    conditionOf(site, owner);
    if (roles.is(owner, "negated")) refuse("it is negated");
    const then = roles.part(owner, "then") ?? refuse("it is empty");
    demandMovable(site, owner, [owner]);
    demandTrueGrouping(site, chain);

    const { left, right } = roles.captures(joint);
    const side = (startIndex: number, endIndex: number, part: Node) => {
      const isAlone = part.startIndex === startIndex && part.endIndex === endIndex;
      return operand(site, isAlone ? codeOf(roles.unwrapped(part)) : { startIndex, endIndex });
    };
    const form = habits.applied(forms.if) + forms.end;
    const nested = form.replace("$condition", "$right").replaceAll("\n", "\n\t");
    const body = form.slice(form.indexOf("$condition")).replace("$body", () => nested);
    const whole = extentOf(site, owner, then);
    const template = { ...whole, startIndex: condition.startIndex, anchor: owner.startIndex, body };
    const rewrite = written(site, [template], {
      condition: side(chain.startIndex, left.endIndex, left),
      right: side(right.startIndex, chain.endIndex, right),
      body: contentsOf(site, owner, then),
    }, whole);
    const title = `Split \`if\` before ${quoted(site, right)}`;
    return { ...rewrite, replaces: owner, cursor: 0, title };
  },
};

/** The `if` that is the only statement of the first branch of `node`. */
function innerOf(site: Site, node: Node): Node | undefined {
  const { roles } = site;
  const statements = roles.is(node, "if") ? statementsOf(site, roles.part(node, "then")) : [];
  const inner = statements.length === 1 ? coreOf(site, statements[0]) : undefined;
  return roles.is(inner, "if") ? inner : undefined;
}

/** Refuses unless `node` has one branch, and a condition that can be an operand. */
function conditionOf(site: Site, node: Node): Node {
  const { roles } = site;
  const { condition, modifier } = roles.captures(node);
  if (branchesOf(site, node).length > 1) refuse("it has an else branch");
  const isPattern = !roles.is(condition, "expression") &&
    roles.inside(condition, "binding").length > 0;
  if (modifier || isPattern) refuse("its header is more than a condition");
  return condition;
}
