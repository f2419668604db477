/** Pieces of new code that several actions write alike. */

import { opposite } from "../rewrite/negation.ts";
import { type Passage, render, type Template, type Variable } from "../rewrite/render.ts";
import { codeOf, nodeAt } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import { breaksLine } from "./code.ts";
import { demandTightMacros } from "./macros.ts";
import type { Rewrite, Site } from "./types.ts";

/** An expression that gets the parentheses that it needs where it lands. */
export function operand({ view, data }: Site, span: Span): Variable {
  const node = nodeAt(view, span);
  // The brackets that let it span lines may be left behind.
  const isBroken = data.offside &&
    (node ? breaksLine(view, node) : view.slice(span).includes("\n"));
  const passage: Passage = { span: node ? codeOf(node) : span };
  return isBroken ? { body: "($part)", variables: () => passage } : { ...passage, as: "operands" };
}

export function negated(site: Site, node: Node): Variable {
  const { view, roles, data } = site;
  demandTightMacros(site, node);
  const simpler = opposite(view, node, (each, shape) => roles.is(each, shape));
  if (simpler) return { ...simpler, as: "operands" };
  const as = node.childCount === 0 ? undefined : "operands";
  return { body: data.negation, variables: () => ({ span: codeOf(node), as }) };
}

/** A rewrite that keeps every comment. */
export function written(
  { view, place }: Site,
  templates: Template[],
  variables: Record<string, Variable | undefined>,
  around?: Span,
): Rewrite {
  const rewrite = render(view, place.document, templates, (name) => variables[name], around);
  return { ...rewrite, keepsComments: true };
}

/** Whether `node` is the parentheses that belong to the syntax of an `if`, a loop or the like. */
export function isHeader({ roles }: Site, node: Node, parent: Node | undefined): boolean {
  if (!parent || !roles.is(parent, "if", "branch", "loop", "switch")) return false;
  const inner = roles.part(parent, "condition") ?? roles.part(parent, "value");
  return inner !== undefined && node.startIndex < inner.startIndex &&
    inner.endIndex < node.endIndex;
}
