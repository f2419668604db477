/** `unwrap`: a body takes the place of the `if`, loop, `try` or block that it is in. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { parts } from "../../syntax/nodes.ts";
import { demandMovable } from "../code.ts";
import type { NodeAction } from "../types.ts";
import { written } from "../writing.ts";
import {
  apart,
  type Branch,
  branchesOf,
  contentsOf,
  demandLiftable,
  extentOf,
  jumpsOutOf,
  standingOf,
  statementsOf,
  terminatorFor,
} from "./statements.ts";

export const unwrap: NodeAction = {
  name: "unwrap",
  title: "Unwrap",
  match: ["@if", "@loop", "@wrapper"],
  on: ["start"],
  async propose(site) {
    const { view, node, roles, offset, captures } = site;
    const standing = standingOf(site);
    if (!standing) return undefined;
    const branches: Branch[] = roles.is(node, "if")
      ? branchesOf(site, node)
      : [{ owner: node, condition: captures.condition, body: captures.body }];
    // The branch at the cursor, or the one whose header it is in.
    const { owner, body } = branches.find(({ body }) => body && offset < body.endIndex) ??
      branches[0];
    if (!body || statementsOf(site, body).length === 0) refuse("it is empty");
    if (roles.is(node, "loop") && jumpsOutOf(site, body, ["break", "continue"]).length > 0) {
      refuse("a `break` or `continue` would lose its loop");
    }
    const words: string[] = view.slice(body).match(/\w+/g) ?? [];
    const lost = branches.flatMap(({ condition }) =>
      condition && roles.inside(condition, "block").length === 0
        ? roles.inside(condition, "declarator")
        : []
    ).flatMap((each) => roles.parts(each, "name")).find((name) => words.includes(view.slice(name)));
    if (lost) refuse(`its condition declares ${quoted(site, lost)}, which its body uses`);
    demandMovable(site, node, [node]);
    await demandLiftable(site, standing, body);

    const span = extentOf(site, standing.statement, branches.at(-1)!.body);
    const contents = contentsOf(site, owner, body);
    const template = { ...span, body: "${0}$contents" + terminatorFor(site, standing, body) };
    const dropsCode = branches.length > 1 ||
      parts(node).some(({ startIndex }) => startIndex >= body.endIndex) && !captures.condition;
    const keyword = /^\w*/.exec(view.slice(node))![0];
    return {
      ...apart(site, standing, written(site, [template], { contents })),
      keepsComments: !dropsCode,
      title: `Unwrap \`${keyword}\`${dropsCode ? ", and delete its other branches" : ""}`,
    };
  },
};
