/** PHP's `fn`, which captures by itself, and `function`, which lists what it captures. */

import { nodesAround } from "../../rewrite/ancestors.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import { covers, descendants, field, indentAt, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { demandMovable, onlyStatement } from "../code.ts";
import { contextOf, spanIn } from "../context.ts";
import type { Rewrite, Site } from "../types.ts";

const ALWAYS_THERE = /^\$(this|GLOBALS|_(SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;
const BY_NAME = /\$[${]|\b(compact|extract|get_defined_vars|eval|include|require)(_once)?\b/i;
/** Functions that create a variable that is passed to them. */
const OUTPUTS =
  "preg_\\w+|str_i?replace|parse_str|exec|sscanf|similar_text|is_callable|getimagesize";
const USES = "anonymous_function_use_clause";

export async function toggleClosure(site: Site, body: Node): Promise<Rewrite> {
  const { view, place, node } = site;
  const parameters = field(node, "parameters")!;
  const isArrow = node.type === "arrow_function";
  const value = isArrow ? body : returned(view, body);
  demandMovable(site, node, [parameters, value]);
  if (BY_NAME.test(view.slice(value))) refuse("it may reach variables by their names");
  const own = variablesOf(view, parameters);
  const free = [...new Set(variablesOf(view, value))]
    .filter((name) => !own.includes(name) && !ALWAYS_THERE.test(name));

  const keyword = (node.children as Node[]).find(({ type }) => /^(fn|function)$/.test(type))!;
  const before = view.text.slice(node.startIndex, keyword.startIndex);
  const signature = view.text.slice(keyword.endIndex, parameters.endIndex).trimStart();
  const type = field(node, "return_type");
  const returns = type ? `: ${view.slice(type)}` : "";
  const indent = indentAt(view, node.startIndex);
  if (!isArrow) {
    const uses = parts(node).find(({ type }) => type === USES);
    if (uses && view.slice(uses).includes("&")) refuse("fn cannot capture by reference");
    const stray = free.find((name) => !uses || !variablesOf(view, uses).includes(name));
    if (stray) refuse(`fn would capture ${stray}`);
    const code = moved(view, value, indent);
    return replacing(node, [`${before}fn${signature}${returns} => `, { operand: code }], 0);
  }
  if (/^: never$/i.test(returns)) refuse("it cannot return");
  const captured = await namedOutside(site, free);
  const set = descendants(value, "assignment_expression")
    .flatMap((each) => variablesOf(view, field(each, "left")!)).find((name) => free.includes(name));
  if (set) refuse(`${set} may not exist outside it`);
  const uses = captured.length > 0 ? ` use (${captured.join(", ")})` : "";
  const inner = place.document.indented(indent);
  const head = `${before}function ${signature}${uses}${returns} {\n${inner}return `;
  return replacing(node, [head, { node: moved(view, value, inner) }, `;\n${indent}}`], 0);
}

/**
 * Without those of `names` that only a call in the arrow function can create, as `preg_match` does
 * `$m`: listing one that does not exist is a warning. Others may come from an including file.
 */
async function namedOutside(site: Site, names: string[]): Promise<string[]> {
  const { view, node, ancestors } = site;
  const created = names.filter((name) => {
    const first = descendants(node, "variable_name").find((each) => view.slice(each) === name)!;
    const list = first.parent!.type === "argument" ? first.parent!.parent! : undefined;
    return list && (parts(list)[0].id !== first.parent!.id || ancestors.some(isFunction));
  });
  if (created.length === 0) return names;
  const context = await contextOf(site);
  const own = spanIn(site, context, node);
  const scope = nodesAround(context, own).find(isFunction) ?? context.root;
  const mayExist = (name: string) =>
    descendants(scope, "variable_name").some((each) =>
      context.slice(each) === name && !covers(own, each) &&
      (each.startIndex < own.startIndex || ancestors.some((one) => site.roles.is(one, "loop")))
    );
  const isOutput = (name: string) =>
    new RegExp(`\\b(?:${OUTPUTS})\\(.*\\${name}\\b`, "s").test(view.slice(node));
  const isClosed = scope.id !== context.root.id && !BY_NAME.test(context.slice(scope));
  return names.filter((name) =>
    !created.includes(name) || mayExist(name) || !isClosed && !isOutput(name)
  );
}

const isFunction = ({ type }: Node) =>
  /^(function_definition|method_declaration|anonymous_function)$/.test(type);

function returned(view: View, block: Node): Node {
  const statement = onlyStatement(view, block);
  const [value] = parts(statement);
  return statement.type === "return_statement" && value ? value : refuse("it returns no value");
}

/** Those of the scope that `node` is in. */
function variablesOf(view: View, node: Node): string[] {
  const within = (nodes: Node[]) => nodes.flatMap((each) => variablesOf(view, each));
  switch (node.type) {
    case "variable_name":
      return [view.slice(node)];
    case "anonymous_function":
      return within(parts(node).filter(({ type }) => type === USES));
    case "arrow_function": {
      const own = within([field(node, "parameters")!]);
      return within([field(node, "body")!]).filter((name) => !own.includes(name));
    }
    case "scoped_property_access_expression":
      return within([field(node, "scope")!]);
    case "declaration_list":
      return [];
  }
  return within(parts(node));
}
