/** `var a, b int` ↔ a group in parentheses. Likewise `import`, `const` and `type`. */

import { replacing } from "../../rewrite/rewrite.ts";
import { descendants, field, indentAt, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import type { Form } from "./form.ts";

/** A declaration that has one of these stands for that list. */
const LISTS = ["literal_value", "func_literal", "field_declaration_list", "interface_type"];

/** One line of a `var` or `const`, as in `a, b int = 1, 2`. */
interface Spec {
  names: string[];
  type: string;
  values: string[];
}

function readSpec(view: View, spec: Node): Spec {
  const type = field(spec, "type");
  return {
    names: parts(spec).filter(({ type }) => type === "identifier").map((each) => view.slice(each)),
    type: type ? " " + view.slice(type) : "",
    values: parts(field(spec, "value")).map((each) => view.slice(each)),
  };
}

function written({ names, type, values }: Spec): string {
  return names.join(", ") + type + (values.length > 0 ? " = " + values.join(", ") : "");
}

/**
 * Whether the names mean the same on one line and on several. They do not in `var a, b = b, a`,
 * `const a, b = iota, iota` and `var a, b = f()`, and a call may change what another value reads.
 */
function areIndependent(specs: Spec[]): boolean {
  const names = ["iota", ...specs.flatMap(({ names }) => names)];
  const code = specs.flatMap(({ type, values }) => [type, ...values]).join(" ");
  const hasValues = specs.some(({ values }) => values.length > 0);
  return !/\(|<-/.test(specs.flatMap(({ values }) => values).join()) &&
    !code.split(/[^\p{L}\p{N}_]+/u).some((word) => names.includes(word)) &&
    specs.every(({ names, values }) => values.length === (hasValues ? names.length : 0));
}

const hasNames = (spec: Node) => /^(var|const)_spec$/.test(spec.type);

export const goGroup: Form = {
  split({ document, view, node }) {
    const [spec] = parts(node);
    const isGrouped = node.child(1)!.type === "(" || spec.type.endsWith("_list");
    const hasArguments = descendants(node, "argument_list").some((list) => parts(list).length > 0);
    if (isGrouped || hasArguments || descendants(node, ...LISTS).length > 0) return undefined;
    const all = readSpec(view, spec);
    const lines = hasNames(spec) && areIndependent([all])
      ? all.names.map((name, at) =>
        written({ names: [name], type: all.type, values: all.values.slice(at, at + 1) })
      )
      : [view.slice(spec)];
    const indent = indentAt(view, node.startIndex);
    const body = lines.map((line) => `${document.indented(indent)}${line}\n`).join("");
    return replacing(node, `${node.firstChild!.type} (\n${body}${indent})`, 0);
  },
  join({ view, node }) {
    const declaration = node.type.endsWith("_list") ? node.parent! : node;
    const nodes = parts(node);
    if (node.lastChild!.type !== ")" || nodes.length === 0) return undefined;
    const keyword = declaration.firstChild!.type + " ";
    if (nodes.length === 1) return replacing(declaration, keyword + view.slice(nodes[0]), 0);
    const specs = nodes.map((each) => readSpec(view, each));
    const [{ type }] = specs;
    const isAlike = nodes.every(hasNames) && specs.every((each) => each.type === type);
    if (!isAlike || !areIndependent(specs)) return undefined;
    const [names, values] = [
      specs.flatMap(({ names }) => names),
      specs.flatMap(({ values }) => values),
    ];
    return replacing(declaration, keyword + written({ names, type, values }), 0);
  },
};
