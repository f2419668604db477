/** Statements and the blocks that hold them, for the actions that move them in and out. */

import { bodySpan } from "../../rewrite/bodies.ts";
import { isNode } from "../../rewrite/check.ts";
import { refuse } from "../../rewrite/refusal.ts";
import type { Passage } from "../../rewrite/render.ts";
import { shifted } from "../../rewrite/rewrite.ts";
import { codeEnd, codeOf, covers, parts, startsLine } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { bindingsOf, contextOf, spanIn } from "../context.ts";
import type { Rewrite, Site } from "../types.ts";

/** A node as one of the statements of a block. */
export interface Standing {
  /** The node, or the expression statement around it. */
  statement: Node;
  block: Node;
  /** The statements after it. */
  following: Node[];
  /** The ancestors of the block, innermost first. */
  outside: Node[];
}

/** Nothing if the site's node is a value, an `else if`, or a body without braces. */
export function standingOf({ node, ancestors, roles }: Site): Standing | undefined {
  const path = roles.is(ancestors[0], "expression_statement") ? ancestors : [node, ...ancestors];
  const [statement, block, ...outside] = path;
  // The root is a block in every language that allows statements there.
  if (!roles.is(block, "block")) return undefined;
  const following = parts(block).filter(({ startIndex }) => startIndex >= statement.endIndex);
  return { statement, block, following, outside };
}

/** The statements of a body. A block among them stays whole. */
export function statementsOf(site: Site, body: Node | undefined): Node[] {
  const { view, roles } = site;
  if (!body || roles.is(body, "empty")) return [];
  if (!roles.is(body, "block")) return [body];
  return parts(body).flatMap((child) =>
    roles.is(child, "empty") || roles.is(child, "block") && view.text[child.startIndex] !== "{"
      ? statementsOf(site, child)
      : child
  );
}

/** The expression of an expression statement, and any other statement itself. */
export function coreOf({ roles }: Site, statement: Node): Node {
  return roles.is(statement, "expression_statement") && roles.part(statement, "expression") ||
    statement;
}

/** `span` without the white space at its ends, as code whose first statement is `first`. */
export function passageOf(view: View, span: Span, first: Node | undefined): Passage {
  const text = view.slice(span);
  const startIndex = span.startIndex + /^[\s;]*/.exec(text)![0].length;
  const endIndex = Math.max(startIndex, span.startIndex + text.trimEnd().length);
  return { span: { startIndex, endIndex }, anchor: first?.startIndex };
}

/** The statements and comments of a body, without its braces or keywords. */
export function contentsOf(site: Site, owner: Node, body: Node): Passage {
  const { view, roles } = site;
  let { span } = bodySpan(view, owner, body);
  const last = roles.is(body, "block") ? body.lastChild : null;
  if (last && !last.isNamed && last.type !== ";" && last.startIndex >= span.startIndex) {
    const isBraced = view.text[body.startIndex] === "{";
    const head = view.text.slice(span.startIndex, body.startIndex);
    if (isBraced && head.trim()) refuse("a comment would be lost");
    span = {
      startIndex: isBraced ? body.startIndex + 1 : span.startIndex,
      endIndex: last.startIndex,
    };
  }
  return passageOf(view, span, statementsOf(site, body)[0]);
}

/** `node` and the comments after `last`, its last body, which some grammars keep outside it. */
export function extentOf({ view }: Site, node: Node, last: Node | undefined): Span {
  const end = last ? bodySpan(view, node, last).span.endIndex : 0;
  return { startIndex: node.startIndex, endIndex: Math.max(codeEnd(node), end) };
}

/** Whether control never reaches the end of these statements. */
export function alwaysJumps(site: Site, statements: Node[]): boolean {
  const { roles } = site;
  if (statements.length === 0) return false;
  const last = statements.at(-1)!;
  const core = coreOf(site, last);
  const isJump = (node: Node) =>
    roles.is(node, "return", "throw", "break", "continue", "goto", "never");
  if (isJump(last) || isJump(core)) return true;
  if (roles.is(last, "block")) return alwaysJumps(site, statementsOf(site, last));
  if (!roles.is(core, "if")) return false;
  const branches = branchesOf(site, core);
  return !branches.at(-1)!.condition &&
    branches.every(({ body }) => alwaysJumps(site, statementsOf(site, body)));
}

export const STEALS_ELSE = "the else would go to the inner if";

/** Whether an `else` after `node` would go to an `if` in it. Some grammars give it to the outer one. */
export function endsInOpenIf({ roles }: Site, node: Node): boolean {
  return roles.inside(node, "if")
    .some((each) => codeEnd(each) === codeEnd(node) && !roles.part(each, "else"));
}

/** The last of a chain has no condition if it is an `else`. */
export interface Branch {
  owner: Node;
  condition?: Node;
  body?: Node;
}

export function branchesOf(site: Site, node: Node): Branch[] {
  const { roles } = site;
  const { condition, then, else: otherwise } = roles.captures(node);
  const chained = roles.parts(node, "else_if").toSorted((a, b) => a.startIndex - b.startIndex);
  const isPlain = otherwise && !chained.some(({ id }) => id === otherwise.id);
  return [
    { owner: node, condition, body: then },
    ...chained.flatMap((each) => branchesOf(site, each)),
    ...isPlain ? [{ owner: node, body: otherwise }] : [],
  ];
}

/** The jumps with these roles that leave `span`. One with a label is not among them. */
export function jumpsOutOf({ view, roles, data }: Site, span: Span, kinds: string[]): Node[] {
  const jumps = kinds.flatMap((kind) => roles.inside(span, kind));
  return jumps.filter((jump) => {
    // PHP's `break 2` counts the loops and switches that it leaves.
    if (/^\w+\s+\d/.test(view.slice(jump))) return true;
    // What follows `break` is a label, except in Ruby, where it is a value.
    if (!data.bare_calls && parts(jump).length > 0) return false;
    const takesIt = data.switch.captures.some((kind) => roles.is(jump, kind));
    return !roles.inside(span, "loop", "lambda", "function", ...takesIt ? ["switch"] : [])
      .some((target) => covers(target, jump));
  });
}

export function declares(site: Site, statements: Node[]): boolean {
  return statements.some((each) => site.roles.is(each, "declaration", "definition"));
}

/** Refuses if what `body` declares would mean something else in the block around its owner. */
export async function demandLiftable(site: Site, standing: Standing, body: Node): Promise<void> {
  const { roles, data } = site;
  const { block, following, outside } = standing;
  const declarations = statementsOf(site, body).filter((each) => declares(site, [each]));
  if (data.offside && !startsLine(site.view, standing.statement.startIndex)) {
    refuse("it shares its line with another statement");
  }
  if (declarations.length === 0) return;
  if (data.scoped_lifetimes && following.length > 0) refuse("its variables would live longer");
  if (roles.is(block, "case")) refuse("its variables would reach into the other cases");

  const view = await contextOf(site);
  // The parameters of a function, and the variables of a loop, share the scope of its body.
  const owner = [block, ...outside].find((each) => !roles.is(each, "block"));
  const around = spanIn(site, view, owner ?? site.view.root);
  const [lifted, bindings] = [spanIn(site, view, body), bindingsOf(view)];
  const others = (owner ? bindings.within(around) : bindings.references)
    .filter((each) => !covers(lifted, each));
  const own = declarations.flatMap((each) => bindings.within(spanIn(site, view, each)))
    .filter(({ defines, binding }) =>
      defines && binding!.scope.endIndex >= spanIn(site, view, declarations.at(-1)!).endIndex &&
      binding!.scope.startIndex >= spanIn(site, view, standing.statement).startIndex
    );
  const clash = own.find(({ name }) => others.some((each) => each.name === name));
  if (clash) refuse(`the name ${clash.name} would clash`);
  if (following.length > 0 && /\bgoto\b/.test(view.slice(around))) {
    refuse("a goto may jump over its declarations");
  }
}

/**
 * `rewrite`, on the further demand that the statements of `kept` and the one after `standing` stay
 * whole. Without semicolons, a line that starts with a bracket would continue the one above.
 */
export function apart(
  site: Site,
  standing: Standing,
  rewrite: Rewrite,
  kept: Span[] = [],
): Rewrite {
  if (!site.data.optional_terminator) return rewrite;
  const growth = rewrite.text.length - (rewrite.endIndex - rewrite.startIndex);
  const next = standing.following.slice(0, 1).filter((each) => !site.roles.is(each, "empty"))
    .map((each) => shifted(codeOf(each), growth));
  return { ...rewrite, holds: (after) => [...kept, ...next].every((span) => isNode(after, span)) };
}

/** What must follow the statements of `body` once they stand in the place of `standing`. */
export function terminatorFor(site: Site, standing: Standing, body: Node): string {
  const { view, roles, data } = site;
  const last = statementsOf(site, body).at(-1);
  const isValue = standing.following.length === 0 &&
    view.text[codeEnd(standing.statement) - 1] !== data.terminator;
  if (roles.is(standing.following[0], "empty")) return "";
  return data.valued_if && !isValue && roles.is(last, "expression") ? data.terminator : "";
}
