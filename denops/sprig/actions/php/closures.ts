/** PHP's `fn`, which captures by itself, and `function`, which lists what it captures. */

import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import { descendants, field, indentAt, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { demandMovable, onlyStatement } from "../code.ts";
import type { Rewrite, Site } from "../types.ts";

const ALWAYS_THERE = /^\$(this|GLOBALS|_(SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;
const BY_NAME = /\$[${]|\b(compact|extract|get_defined_vars|eval|include|require)(_once)?\b/i;
const USES = "anonymous_function_use_clause";

export function toggleClosure(site: Site, body: Node): Rewrite {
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
  const set = descendants(value, "assignment_expression")
    .flatMap((each) => variablesOf(view, field(each, "left")!)).find((name) => free.includes(name));
  if (set) refuse(`${set} may not exist outside it`);
  const uses = free.length > 0 ? ` use (${free.join(", ")})` : "";
  const inner = place.document.indented(indent);
  const head = `${before}function ${signature}${uses}${returns} {\n${inner}return `;
  return replacing(node, [head, { node: moved(view, value, inner) }, `;\n${indent}}`], 0);
}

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
