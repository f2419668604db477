/** Whether an expression can be evaluated just above its statement, and be put in a variable there. */

import { factsOf } from "../analysis/facts.ts";
import { rolesIn } from "../analysis/roles.ts";
import { hasTrait, traitsOf } from "../analysis/variables.ts";
import { codeEnd, covers, neighbour, parts, startsLine } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { ancestorsOf } from "./ancestors.ts";
import { Order } from "./order.ts";
import { quoted } from "./quoted.ts";
import { refuse } from "./refusal.ts";
import type { Template } from "./render.ts";

/** By capture of `sprig-variables.scm`: why nothing inside such a node can leave it. */
const BARRIERS: Record<string, string> = {
  conditional: "it is not always evaluated",
  repeated: "it is evaluated on each pass of a loop",
  deferred: "it is in a lambda, or in other code that runs later",
  unevaluated: "it is not evaluated as ordinary code there",
  pinned: "no variable can be declared above it",
};

/** The same, for why a variable cannot stand for the node itself. */
const UNFIT: Record<string, string> = {
  place: "a copy of its value would not do there",
  contextual: "its type comes from where it stands",
  several: "it may have several values",
  temporary: "a temporary value in it would live for a different time",
};

/**
 * The statement above which `node` can be put in a variable, with no change in what runs or in its
 * order. Throws a `Refusal` if there is none. `lines` are those of the whole document. With
 * `addsBraces`, it may be a body without braces, which the caller then gives `braced`.
 */
export function hoistingPoint(
  view: View,
  node: Node,
  lines: readonly string[],
  { order = new Order(view, lines), addsBraces = false } = {},
): Node {
  if (!view.language.query("variables")) refuse("the language has no data for it");
  const whole = pathToStatement(view, node) ?? refuse(BARRIERS.pinned);
  const body = addsBraces ? whole.findIndex((each) => isBareBody(view, each)) : -1;
  const path = body < 0 ? whole : whole.slice(0, body + 1);
  const statement = path.at(-1)!;
  const reason = unfitness(view, node, order) ?? barrierOn(view, path, order);
  if (reason) refuse(reason);
  if (hasTrait(view, statement.parent!, "no_declarations")) refuse(BARRIERS.pinned);
  for (const { name, binding } of order.references(node)) {
    const first = binding?.definition;
    if (first && covers(statement, first) && !covers(node, first)) {
      refuse(`\`${name}\` is declared in the same statement`);
    }
  }
  const obstacle = obstacleTo(view, node, evaluatedBefore(view, path), order);
  return obstacle ? refuse(obstacle) : statement;
}

/** Puts `body`, a snippet for one statement, in front of `statement`. */
export function above(view: View, statement: Node, body: string): Template {
  const { startIndex } = statement;
  const gap = startsLine(view, startIndex)
    ? "\n"
    : `${body.endsWith(";") ? "" : factsOf(view.language).terminator || ";"} `;
  return { startIndex, endIndex: startIndex, body: body + gap };
}

/** Whether `node` is one statement that is all of a branch or a loop, as in `if (a) f();`. */
export function isBareBody(view: View, node: Node): boolean {
  const roles = rolesIn(view);
  if (!factsOf(view.language).movable_braces || roles.is(node, "if", "expression")) return false;
  return [node.parent, node.parent?.parent].some((owner) =>
    owner && roles.is(owner, "if", "loop") &&
    ["then", "else", "body"].some((name) => roles.part(owner, name)?.id === node.id)
  );
}

/** Puts braces around such a body, and `body` in front of it. */
export function braced(statement: Node, body: string, isOnOwnLine: boolean): Template[] {
  const { startIndex: anchor } = statement.parent!;
  const [opener, end] = [neighbour(statement, "previousSibling")!, codeEnd(statement)];
  const head = `${isOnOwnLine ? "\n" : " "}{\n\t${body}\n\t`;

  return [
    { startIndex: opener.endIndex, endIndex: statement.startIndex, anchor, body: head },
    { startIndex: end, endIndex: end, anchor, body: "\n}" },
  ];
}

/** From `node` to the statement that it is in, which stands directly in a block. */
export function pathToStatement(view: View, node: Node): Node[] | undefined {
  const path = [node, ...ancestorsOf(view, node)];
  const end = path.findIndex((each, at) => at > 0 && rolesIn(view).is(each, "block"));
  return end < 0 ? undefined : path.slice(0, end);
}

/** Why a variable with the value of `node` cannot take its place, if there is a reason. */
export function unfitness(view: View, node: Node, order: Order): string | undefined {
  const roles = rolesIn(view);
  let outer = node;
  while (roles.is(outer.parent ?? undefined, "parenthesized")) outer = outer.parent!;
  const inner = roles.unwrapped(node);
  const isCalled = roles.part(outer.parent!, "callee")?.id === outer.id;
  if (isCalled && !roles.is(inner, "call", "lambda")) return "it is what is called";
  if (order.references(inner).some((each) => each.writes && covers(each, inner))) {
    return UNFIT.place;
  }
  for (let target = outer, up = 0; target.parent && up < 3; target = target.parent, up++) {
    const { id } = target;
    if (roles.parts(target.parent, "target").some((each) => each.id === id)) return UNFIT.place;
    if (roles.is(target.parent, "expression") && !roles.is(target.parent, "list")) {
      if (roles.parts(target.parent, "target").length === 0) break;
    }
  }
  const trait = [...traitsOf(view, outer), ...traitsOf(view, inner)].find(({ name, node }) =>
    name in UNFIT && !(name === "several" && order.hasOneValue(node))
  );
  return trait && (trait.settings.reason ?? UNFIT[trait.name]);
}

/** Why the first of `path` is not evaluated exactly once whenever the last is, if it is not. */
export function barrierOn(view: View, path: Node[], order: Order): string | undefined {
  const roles = rolesIn(view);
  for (const [at, child] of path.entries()) {
    const trait = traitsOf(view, child).find(({ name }) => name in BARRIERS);
    if (trait) return trait.settings.reason ?? BARRIERS[trait.name];
    const parent = path[at + 1];
    if (!parent) break;
    if (parent.isError) return "the code has a syntax error";
    const isIn = (...names: string[]) =>
      names.some((name) => roles.parts(parent, name).some((part) => covers(part, path[0])));
    if (roles.is(parent, "lambda", "function")) return BARRIERS.deferred;
    if (roles.is(parent, "loop") && !isIn("iterable")) return BARRIERS.repeated;
    if (roles.is(parent, "if", "ternary") && !isIn("condition", "initializer")) {
      return BARRIERS.conditional;
    }
    if (roles.is(parent, "switch") && !isIn("value")) return BARRIERS.conditional;
    if (roles.is(parent, "and", "or") && !isIn("left")) return BARRIERS.conditional;
    if (order.callsMacro(parent)) {
      return factsOf(view.language).macro_definition
        ? "it is an argument of a macro"
        : BARRIERS.unevaluated;
    }
  }
}

/** What the last of `path` evaluates before it comes to the first. */
export function evaluatedBefore(view: View, path: Node[]): Node[] {
  return path.slice(1).flatMap((parent, at) => {
    const child = path[at];
    if (hasTrait(view, child, "first")) return [];
    return parts(parent).filter((each) =>
      each.endIndex <= child.startIndex || each.id !== child.id && hasTrait(view, each, "first")
    );
  });
}

/** Why `moved` cannot change places with the code of `others`, if there is a reason. */
export function obstacleTo(view: View, moved: Span, others: Node[], order: Order) {
  if (others.length === 0 || order.isConstant(moved)) return undefined;
  const hasEffect = order.effectOf(moved) !== "none";
  for (const other of others) {
    const effect = order.effectOf(other);
    if (effect !== "none") {
      return `it would move past ${effect === "calls" ? "a call" : "an assignment"}`;
    }
    const changed = hasEffect && order.changedBy(other, moved);
    if (changed) return `it may change ${quoted({ view }, changed)}, which it would move past`;
  }
}
