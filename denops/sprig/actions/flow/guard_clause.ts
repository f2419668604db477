/** `guard_clause`: an `if` around the rest of a function or a loop becomes an early exit. */

import { refuse } from "../../rewrite/refusal.ts";
import { covers, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { demandMovable } from "../code.ts";
import { quirksOf } from "../languages.ts";
import type { NodeAction, Site } from "../types.ts";
import { negated, operand, written } from "../writing.ts";
import {
  alwaysJumps,
  apart,
  contentsOf,
  demandLiftable,
  extentOf,
  type Standing,
  standingOf,
  statementsOf,
  terminatorFor,
} from "./statements.ts";

export const guardClause: NodeAction = {
  name: "guard_clause",
  title: "Turn `if` into a guard clause",
  match: ["@if"],
  on: ["start"],
  async propose(site) {
    const { node, roles, habits, data: { forms, valued_if } } = site;
    const { condition, then, else: otherwise, else_if, initializer, modifier } = site.captures;
    const statements = statementsOf(site, then);
    if (!forms.if || statements.length === 0) return undefined;
    if (statements.length === 1 && alwaysJumps(site, statements)) refuse("it is a guard already");
    if (else_if) refuse("it has more than two branches");
    if (initializer || modifier) refuse("its header is more than a condition");
    if (roles.inside(condition, "binding").length > 0) {
      refuse("a pattern binds a name in its condition");
    }
    const standing = standingOf(site) ?? refuse("it is not a statement of a block");
    const isClosed = alwaysJumps(site, statementsOf(site, otherwise));
    const owner = isClosed ? undefined : endedBy(site, standing);
    // Where an `if` has a value, that of its `else` is the function's result.
    const value = valued_if && owner && !roles.is(owner, "loop")
      ? valueOf(site, otherwise)
      : undefined;
    const exit = owner ? exitOf(site, owner, Boolean(value)) : "";
    demandMovable(site, node, [node]);
    const { newVariable } = quirksOf(site);
    const name = otherwise &&
      (await newVariable?.(site, otherwise, then) ?? await newVariable?.(site, then, otherwise));
    if (name) refuse(`${name} is a variable only after its assignment`);
    await demandLiftable(site, standing, then);

    const isNegated = roles.is(node, "negated");
    const short = otherwise && !value ? "" : isNegated ? forms.negated_guard : forms.guard;
    const end = owner && roles.is(statementsOf(site, otherwise).at(-1), "expression") && valued_if;
    const before = otherwise && !value && "$otherwise" + (end ? site.data.terminator : "");
    const leaving = [before, exit].filter(Boolean).join("\n\t");
    const guard = short
      ? short.replace("$exit", () => exit)
      : forms.if.replace("$body", () => leaving) +
        forms.end;
    const body = `\${0}${habits.applied(guard)}\n$then${terminatorFor(site, standing, then)}`;
    const span = extentOf(site, standing.statement, otherwise ?? then);
    const rewrite = written(site, [{ ...span, body }], {
      condition: short || isNegated ? operand(site, condition) : negated(site, condition),
      value: value && operand(site, value),
      then: contentsOf(site, node, then),
      otherwise: otherwise && contentsOf(site, node, otherwise),
    });
    const word = /\w+/.exec(exit)?.[0];
    return {
      ...apart(site, standing, rewrite),
      title: word && `Turn \`if\` into an early \`${word}\``,
    };
  },
};

/** The function or the loop that the `if` is the last statement of. */
function endedBy({ roles }: Site, { statement, block, outside }: Standing): Node {
  const path = [statement, block, ...outside];
  const at = path.findIndex((node, at) => at > 0 && !roles.is(node, "block"));
  const owner = path[at];
  const body = owner && roles.part(owner, "body");
  const isLast = body && covers(body, statement) &&
    path.slice(1, at).every((each, at) => parts(each).at(-1)?.id === path[at].id);
  if (!isLast || !roles.is(owner, "loop", "function", "lambda")) {
    refuse("it is not the last statement of a function or a loop");
  }
  return owner;
}

function valueOf(site: Site, body: Node | undefined): Node | undefined {
  const statements = statementsOf(site, body);
  const isValue = (node: Node) => !site.data.terminator || site.roles.is(node, "expression");
  if (!statements.slice(-1).some(isValue)) return undefined;
  const [value] = statements;
  return statements.length === 1 && !site.view.slice(value).includes("\n")
    ? value
    : refuse("its else branch gives a value, and is more than one line");
}

/** The statement that skips the rest of `owner`, with `$value` if it has one. */
function exitOf({ view, roles, data }: Site, owner: Node, hasValue: boolean): string {
  if (roles.is(owner, "loop")) {
    return data.forms.continue || refuse("a loop has no `continue` here");
  }
  if (roles.inside(owner, "yield").length > 0) return data.forms.leave_generator;
  const exit = roles.is(owner, "lambda") && data.forms.leave_lambda || data.forms.return;
  if (hasValue) return exit.replace(/^\w+/, "$& $$value");
  const result = roles.part(owner, "result");
  if (result && !data.no_result.test(view.slice(result))) refuse("the function must give a value");
  return exit;
}
