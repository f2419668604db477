/** `remove_else`: after a branch that jumps, the rest needs no `else`. */

import { bodySpan } from "../../rewrite/bodies.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { codeOf } from "../../syntax/nodes.ts";
import { demandMovable } from "../code.ts";
import type { NodeAction } from "../types.ts";
import { written } from "../writing.ts";
import {
  alwaysJumps,
  apart,
  branchesOf,
  contentsOf,
  demandLiftable,
  extentOf,
  standingOf,
  statementsOf,
  terminatorFor,
} from "./statements.ts";

export const removeElse: NodeAction = {
  name: "remove_else",
  title: "Remove `else` after a jump",
  match: ["@if"],
  on: ["keyword"],
  async propose(site) {
    const { view, node, roles, data: { forms } } = site;
    const [first, second, ...more] = branchesOf(site, node);
    if (!forms.if || !second) return undefined;
    if (!alwaysJumps(site, statementsOf(site, first.body))) {
      refuse("its first branch does not end in a jump");
    }
    const { initializer, modifier } = site.captures;
    if (initializer || modifier || roles.is(first.condition, "declaration")) {
      refuse("its header is more than a condition");
    }
    const standing = standingOf(site) ?? refuse("it is not a statement of a block");
    demandMovable(site, node, [node]);
    const whole = extentOf(site, standing.statement, (more.at(-1) ?? second).body);
    const startIndex = bodySpan(view, node, first.body!).span.endIndex;
    const template = { startIndex, endIndex: whole.endIndex, anchor: node.startIndex };
    if (second.condition) {
      // The keyword, such as `elif`, gives way to `if`.
      const from = second.owner.startIndex + /^\w+/.exec(view.slice(second.owner))![0].length;
      const rest = { span: { ...whole, startIndex: from } };
      return written(site, [{ ...template, body: `${forms.end}\nif$rest` }], { rest }, whole);
    }
    const body = second.body!;
    await demandLiftable(site, standing, body);
    const rest = contentsOf(site, node, body);
    const lifted = view.slice(rest.span) && `\n$rest${terminatorFor(site, standing, body)}`;
    const rewrite = written(site, [{ ...template, body: forms.end + lifted }], { rest }, whole);
    return apart(site, standing, rewrite, statementsOf(site, first.body).slice(-1).map(codeOf));
  },
};
