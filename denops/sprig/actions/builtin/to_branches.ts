/** `toggle_ternary`, from a statement whose whole value is a ternary. */

import { refuse } from "../../rewrite/refusal.ts";
import { render, type Variable } from "../../rewrite/render.ts";
import { codeEnd, codeOf, startsLine } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { escapeSnippet } from "../../text/snippet_parser.ts";
import { breaksLine, demandMovable } from "../code.ts";
import { bindingsOf, contextOf, isLiteral, spanIn } from "../context.ts";
import type { Rewrite, Site } from "../types.ts";
import { demandSameType, obstacleToMovingTarget, statementOf, targetOf } from "./branches.ts";

/** The ternary that is the whole value of `node`, a statement or a declaration. */
export function ternaryIn(site: Site, node: Node): Node | undefined {
  const { roles } = site;
  const value = roles.is(node, "declaration")
    ? roles.part(declaratorOf(site, node), "value")
    : statementOf(site, node)?.value;
  const core = value && roles.unwrapped(value);
  return roles.is(core, "ternary") ? core : undefined;
}

/** The first, or the declaration itself if the grammar has no node for one. */
function declaratorOf({ roles }: Site, node: Node): Node {
  return !roles.is(node, "declarator") && roles.part(node, "declarator") || node;
}

export async function toBranches(site: Site, ternary: Node): Promise<Rewrite> {
  const { view, node, data, roles } = site;
  const { condition, then, else: otherwise } = roles.captures(ternary);
  if (roles.is(condition, "binding") || roles.part(ternary, "modifier")) {
    refuse("its header is more than a condition");
  }
  demandMovable(site, node, [condition, then, otherwise]);
  if (roles.is(then, "no_value") || roles.is(otherwise, "no_value")) {
    refuse("a branch is not a value");
  }
  if (roles.is(node, "declaration")) {
    return data.ternary.expressions
      ? branching(site, ternary, ternary, {})
      : fromDeclaration(site, ternary);
  }
  const statement = statementOf(site, node)!;
  demandSameType(site, targetOf(site, statement), [then, otherwise]);
  const reason = await obstacleToMovingTarget(site, statement, condition, [then, otherwise]);
  if (reason && !data.ternary.expressions) refuse(reason);
  if (reason) return branching(site, statement.value, ternary, {});
  const following = view.text.slice(codeEnd(node), view.lineAt(codeEnd(node)).endIndex);
  if (data.offside && (!startsLine(view, node.startIndex) || /^\s*;/.test(following))) {
    refuse("it shares its line with another statement");
  }
  return branching(site, node, ternary, statement);
}

/** `const x = …` becomes `let x` and two assignments. */
async function fromDeclaration(site: Site, ternary: Node): Promise<Rewrite> {
  const { view, node, ancestors: [parent], data, roles } = site;
  const declarator = declaratorOf(site, node);
  const { name, value } = roles.captures(declarator);
  if (roles.parts(node, "declarator").length > 1 || !name) refuse("it declares several names");
  if (!roles.is(parent, "block")) refuse("an if cannot stand in its place");
  const declared = view.text.slice(node.startIndex, value.startIndex).replace(/\s*=\s*$/, "");
  if (!data.declarable.test(declared)) refuse("this declaration needs its value at once");
  const { then, else: otherwise } = roles.captures(ternary);
  demandSameType(site, view.slice(name), [then, otherwise]);
  if (data.literal_types && !roles.part(declarator, "type")) {
    await demandInferred(site, name, ternary);
  }
  const tail = view.text[codeEnd(node) - 1] === data.terminator ? data.terminator : "";
  const declaration = declared.replace(/^\w+/, (word) => data.assignable_keywords[word] ?? word) +
    tail;
  return branching(site, node, ternary, { declaration, head: `${view.slice(name)} = `, tail });
}

/** TypeScript gives `let x;` the wider type of what is assigned, and in a nested function none. */
async function demandInferred(site: Site, name: Node, ternary: Node): Promise<void> {
  const { roles } = site;
  const view = await contextOf(site);
  const { references = [] } = bindingsOf(view).at(spanIn(site, view, name).startIndex)?.binding ??
    {};
  if (references.some(({ isNested }) => isNested)) {
    refuse("a nested function would not know its type");
  }
  const hasLiteral = (value: Node): boolean => {
    const core = roles.unwrapped(value);
    if (!roles.is(core, "ternary")) return isLiteral(site, core) && !roles.is(core, "null");
    return ["then", "else"].some((part) => hasLiteral(roles.part(core, part)!));
  };
  const isConst = /^\w+/.exec(site.view.slice(site.node))![0] in site.data.assignable_keywords;
  if (isConst && references.length > 1 && hasLiteral(ternary)) {
    refuse("its literals would get a wider type");
  }
}

/** The language's `if` in the place of `target`, with `head` and `tail` around each value. */
function branching(
  { view, place, data, roles, habits }: Site,
  target: Node,
  ternary: Node,
  { declaration = "", head = "", tail = "" },
): Rewrite {
  const code = (part: Node): Variable => {
    const passage = { span: codeOf(part) };
    // The brackets that let it span lines may have been those around the ternary.
    return data.offside && breaksLine(view, part)
      ? { body: "($part)", variables: () => passage }
      : { ...passage, as: "operands" };
  };
  const value = (part: Node) =>
    code(roles.is(roles.unwrapped(part), "ternary") ? roles.unwrapped(part) : part);
  const parts = roles.captures(ternary);
  const form = data.ternary.branches.join("\n");
  const variables: Record<string, Variable> = {
    declaration,
    head,
    tail,
    condition: code(
      form.includes("({condition})") ? roles.unwrapped(parts.condition) : parts.condition,
    ),
    consequence: value(parts.then),
    alternative: value(parts.else),
  };
  // `x = throw e` is just `throw e`.
  const leaves = (part: Node) =>
    roles.is(part, "return", "throw", "break", "continue", "never") && !roles.is(part, "call");
  const body = escapeSnippet(habits.applied(form, true))
    .replace("{condition\\}", "$condition")
    .replace(
      /\{(consequence|alternative)\\\}/g,
      (_, name) =>
        `${leaves(parts[name === "consequence" ? "then" : "else"]) ? "" : "$head"}$${name}$tail`,
    );
  const template = { ...codeOf(target), body: (declaration && "$declaration\n") + "${0}" + body };
  const rewrite = render(view, place.document, [template], (name) => variables[name]);
  return declaration
    ? { ...rewrite, nodes: [{ startIndex: 0, endIndex: declaration.length }] }
    : { ...rewrite, replaces: target };
}
