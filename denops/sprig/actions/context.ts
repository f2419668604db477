/** What an action can learn of the code around its node. All of it costs more than the roles do. */

import { type Roles, rolesIn } from "../analysis/roles.ts";
import { Bindings } from "../analysis/scopes/bindings.ts";
import { referenceRules } from "../analysis/scopes/uses.ts";
import type { Type } from "../analysis/types/type.ts";
import { Types } from "../analysis/types/types.ts";
import { ancestorsOf, nodesAround } from "../rewrite/ancestors.ts";
import { CONSTANT_NAME } from "../rewrite/order.ts";
import { refuse } from "../rewrite/refusal.ts";
import { covers } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Site } from "./types.ts";

/** The outermost function around the site, if it has variables of its own. */
export function outermostFunction({ view, roles, ancestors }: Site): Node | undefined {
  // A Ruby block at the top of a file shares the file's variables.
  const sharesVariables = referenceRules(view.language).assigns_outward;
  const kinds = sharesVariables ? ["function"] : ["function", "lambda"];
  return ancestors.findLast((node) => roles.is(node, ...kinds));
}

/** A function with its signature, which in Dart is the node before it. */
export function withSignature(roles: Roles, node: Node): Span {
  const startIndex = Math.min(node.startIndex, roles.part(node, "result")?.startIndex ?? Infinity);
  return { startIndex, endIndex: node.endIndex };
}

/** A view with every line of the outermost function around the site, or else of the file. */
export async function contextOf(site: Site): Promise<View> {
  const { view, place } = site;
  const owner = outermostFunction(site);
  if (!owner) return await place.tree!.syntax.whole(place.scope);
  if (view.intact(owner)) return view;
  const { start, end } = view.range(owner);
  return await place.tree!.syntax.window(place.scope, start.line, end.line);
}

/** Where `span` of the site's view is in another view of the document. */
export function spanIn({ view }: Site, other: View, span: Span): Span {
  const { start, end } = view.range(span);
  return { startIndex: other.offset(start), endIndex: other.offset(end) };
}

/** The same for a node. It refuses if the other view is parsed differently there. */
export function nodeIn(site: Site, other: View, node: Node): Node {
  if (other === site.view) return node;
  if (!node.parent) return other.root;
  return nodesAround(other, spanIn(site, other, node)).find(({ type }) => type === node.type) ??
    refuse("the code has a syntax error");
}

/** Moves the site to a view with more lines. Nodes that were read from it before are stale then. */
export async function widen(site: Site, to?: View): Promise<void> {
  const view = to ?? await contextOf(site);
  if (view === site.view) return;
  const node = nodeIn(site, view, site.node);
  const [roles, offset] = [rolesIn(view), view.offset(site.place.position)];
  const [ancestors, captures] = [ancestorsOf(view, node), roles.captures(node)];
  Object.assign(site, { view, node, ancestors, roles, offset, captures });
}

export function bindingsOf(view: View): Bindings {
  return Bindings.of(view) ?? refuse("the variables of this language are not followed");
}

export async function typesOf(site: Site, ...nodes: Node[]): Promise<(Type | undefined)[]> {
  const types = await Types.at(site.place);
  return nodes.map((node) => types?.of(site.view, node));
}

/** Whether `node` is a literal that runs no code. */
export function isLiteral({ roles }: Site, node: Node): boolean {
  const value = roles.unwrapped(node);
  const core = roles.is(value, "unary") && roles.part(value, "operand") || value;
  return roles.is(core, "number", "string", "character", "null", "boolean", "symbol") &&
    !roles.part(core, "hole");
}

/** Whether evaluating `span` may change anything. Calls in `pure_calls` do not. */
export function hasEffect({ view, roles, data }: Site, span: Span): boolean {
  if (roles.effectOf(span) === "none") return false;
  return roles.inside(span, "call", "assignment", "update", "suspend", "jump").some((node) => {
    const callee = roles.part(node, "callee");
    return !callee || !data.pure_calls.test(view.slice(callee));
  });
}

/** Whether `node` is a name that is a call, as Ruby's `gets` is. */
export async function isBareCall(site: Site, node: Node): Promise<boolean> {
  if (!site.data.bare_calls || !/^[a-z_]\w*$/.test(site.view.slice(node))) return false;
  if (!site.roles.is(node, "name")) return false;
  const view = await contextOf(site);
  const { binding } = bindingsOf(view).at(spanIn(site, view, node).startIndex) ?? {};
  // Scala's `a: => Int` is evaluated at each use.
  return !binding?.isLocal || binding.kind === "parameter" && Boolean(binding.doubt);
}

/** Whether `node` has the same value before and after `other` is evaluated. */
export async function isUnaffected(site: Site, node: Node, other: Node): Promise<boolean> {
  const { roles } = site;
  if (isLiteral(site, node)) return true;
  if (!roles.is(node, "name") || roles.effectOf(other) === "writes") return false;
  const view = await contextOf(site);
  const bindings = bindingsOf(view);
  const { binding } = bindings.at(spanIn(site, view, node).startIndex) ?? {};
  if (!binding?.isLocal) return CONSTANT_NAME.test(site.view.slice(node));
  const span = spanIn(site, view, other);
  return !binding.doubt &&
    !binding.references.some((each) =>
      each.isNested && each.writes || each.mayChange &&
        (covers(span, each) || view.text[each.startIndex - 1] === "&")
    );
}
