/** Reads as much of the file as a refactoring of variables must see. */

import { rolesIn } from "../../analysis/roles.ts";
import { type Binding, Bindings, type Reference } from "../../analysis/scopes/bindings.ts";
import { hasTrait, type VariableRules, variableRules } from "../../analysis/variables.ts";
import { nodesAround } from "../../rewrite/ancestors.ts";
import { Order } from "../../rewrite/order.ts";
import { refuse } from "../../rewrite/refusal.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import { contextOf, nodeIn, outermostFunction, spanIn, withSignature } from "../context.ts";
import type { Site } from "../types.ts";

/** A list at the cursor reads no longer function, or file. By name, an action reads any. */
const MAX_LISTED_LINES = 120;

/** A site in a view that has all of the outermost function around it, or else all of the file. */
export interface Reach extends Pick<Site, "place" | "view" | "roles" | "habits" | "selection"> {
  node: Node;
  offset: number;
  /** That function, or the root. */
  extent: Span;
  bindings: Bindings;
  order: Order;
  rules: VariableRules;
}

/**
 * Sets `site.view` to match. With "text" the view has all of the file, and with "file" the bindings
 * do too. Nothing if the language has no data, or if a list cannot wait.
 */
export async function reachOf(site: Site, needs?: "text" | "file"): Promise<Reach | undefined> {
  const { place, habits } = site;
  const { language } = site.view;
  if (!variableRules(language).declaration) return undefined;
  const outermost = needs === "file" ? undefined : outermostFunction(site);
  const lines = outermost && site.view.range(outermost);
  const length = lines ? lines.end.line - lines.start.line : place.document.lines.length;
  if (site.isListing && !site.selection && length > MAX_LISTED_LINES) return undefined;
  const view = await (needs ? place.tree!.syntax.whole(place.scope) : contextOf(site));
  const extent = outermost
    ? withSignature(rolesIn(view), nodeIn(site, view, outermost))
    : view.root;
  const bindings = Bindings.of(view, outermost && extent);
  if (!bindings) return undefined;
  const node = nodeIn(site, view, site.node);
  const selection = site.selection && spanIn(site, view, site.selection);
  site.view = view;
  return {
    place,
    view,
    habits,
    extent,
    bindings,
    roles: rolesIn(view),
    node,
    offset: view.offset(place.position),
    selection,
    order: new Order(view, place.document.lines, bindings),
    rules: variableRules(language),
  };
}

export interface Variable {
  reach: Reach;
  binding: Binding;
  /** The one at the cursor. */
  reference: Reference;
}

/** Two actions ask for each name in a list. */
const variables = new WeakMap<Node, Promise<Variable | undefined>>();

/** The local variable at the cursor. It refuses unless all of its references are known. */
export async function variableAt(site: Site): Promise<Variable | undefined> {
  if (!variables.has(site.node)) variables.set(site.node, findVariable(site));
  const variable = await variables.get(site.node);
  if (variable) site.view = variable.reach.view;
  return variable;
}

async function findVariable(site: Site): Promise<Variable | undefined> {
  // A block stands in for the names that have no role, such as the `a` of `{ a }`.
  const isName = site.roles.is(site.node, "name");
  if (!isName && (site.isListing || site.isExact)) return undefined;
  if (site.isListing && !mayBeLocal(site)) return undefined;
  const find = async (needs?: "file") => {
    const reach = await reachOf({ ...site }, needs);
    const reference = reach?.bindings.at(isName ? reach.node.startIndex : reach.offset);
    return reference && { reach: reach!, reference, binding: reference.binding };
  };
  let found = await find();
  if (!found) return undefined;
  const isSettled = found.binding?.isLocal && !found.binding.doubt &&
    !found.reach.order.isInMacro(found.binding.name);
  if (!isSettled && outermostFunction(site)) {
    if (site.isListing) return undefined;
    found = await find("file");
  }
  if (!found) return undefined;
  const { reach, reference, binding } = found;
  if (!binding || !isPrivate(reach, binding)) {
    return site.isListing ? undefined : refuse(`\`${reference.name}\` is no local variable`);
  }
  if (binding.doubt) refuse(binding.doubt);
  return { reach, reference, binding };
}

/** A quick test that rules out members, what is called, and names that their function has only once. */
function mayBeLocal({ view, roles, node, ancestors, place }: Site): boolean {
  const [parent] = ancestors;
  const part = roles.part(parent, roles.is(parent, "call") ? "callee" : "name");
  if (part?.id === node.id && roles.is(parent, "call", "member", "function")) return false;
  const outermost = ancestors.findLast((each) => roles.is(each, "function", "lambda"));
  if (!outermost) return true;
  const text = place.document.slice(view.range(outermost));
  return text.split(view.slice(node), 3).length > 2;
}

function isPrivate({ view, rules }: Reach, { isLocal, scope, kind, references }: Binding): boolean {
  return isLocal || rules.private_files && scope.kind === "file" &&
      ["variable", "constant"].includes(kind) &&
      !references.some((each) =>
        nodesAround(view, each).some((n) => hasTrait(view, n, "exported"))
      );
}
