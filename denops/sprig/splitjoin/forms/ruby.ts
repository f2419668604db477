/** Ruby's forms that no action has. */

import { refuse } from "../../rewrite/refusal.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import { codeOf, descendants, field, indentAt, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { Form, FormSite } from "./form.ts";

/** Values that are split as what they are. */
const SPLIT_THEMSELVES = /^(array|hash|string_array|symbol_array|begin|conditional|lambda)$/;

export function statementsOf(body: Node | undefined): Node[] {
  return parts(body).filter(({ type }) => type !== "empty_statement");
}

/** The text of a heredoc must follow the line that names it. */
function demandNoHeredoc({ view, node }: FormSite): void {
  const { startIndex } = view.lineAt(node.startIndex);
  const { endIndex } = view.lineAt(node.endIndex);
  const isHere = (each: Node) => startIndex <= each.startIndex && each.startIndex < endIndex;
  if (descendants(view.root, "heredoc_beginning").some(isHere)) refuse("it holds a heredoc");
}

/** Up to the end of its last pattern. */
function headOf({ view, node }: FormSite): string {
  const last = parts(node).findLast(({ type }) => type !== "then")!;
  return view.text.slice(node.startIndex, last.endIndex);
}

/** `when a then b` ↔ the body on lines of its own. */
export const rubyWhen: Form = {
  split(site) {
    const { document, view, node } = site;
    const statements = statementsOf(field(node, "body"));
    if (statements.length === 0) return undefined;
    demandNoHeredoc(site);
    const lineBreak = "\n" + document.indented(indentAt(view, node.startIndex));
    const lines = statements.flatMap((each) => [lineBreak, { node: view.slice(each) }]);
    return replacing(node, [headOf(site), ...lines], 0);
  },
  join(site) {
    const { view, node } = site;
    const statements = statementsOf(field(node, "body"));
    if (statements.length === 0) return undefined;
    demandNoHeredoc(site);
    const body = statements.flatMap((each) => ["; ", { node: view.slice(codeOf(each)) }]).slice(1);
    return replacing(node, [headOf(site), " then ", ...body], 0);
  },
};

/** `x = a ? b : c` to `x = if a … end`, where `toggle_ternary` would assign in each branch. */
export const rubyIfValue: Partial<Form> = {
  split(site) {
    const { document, view, node } = site;
    demandNoHeredoc(site);
    const indent = "\n" + indentAt(view, node.startIndex);
    const inner = "\n" + document.indented(indent.slice(1));
    const [condition, first, second] = parts(node).map((each) => ({ node: view.slice(each) }));
    const pieces = ["if ", condition, inner, first, indent + "else", inner, second, indent + "end"];
    return replacing(node, pieces, 0);
  },
};

/** `a ||= b` ↔ `a ||= begin … end`. */
export const rubyBegin: Form = {
  split(site) {
    const { document, view, node } = site;
    const value = field(node, "right")!;
    if (SPLIT_THEMSELVES.test(value.type) || field(value, "block")) return undefined;
    demandNoHeredoc(site);
    const indent = indentAt(view, node.startIndex);
    const body = { node: view.slice(value) };
    return replacing(value, [`begin\n${document.indented(indent)}`, body, `\n${indent}end`], 0);
  },
  join(site) {
    const { view, node } = site;
    const [value, ...others] = statementsOf(node);
    if (!value || others.length > 0 || /^(rescue|ensure)$/.test(value.type)) return undefined;
    demandNoHeredoc(site);
    return replacing(node, [{ operand: view.slice(codeOf(value)) }], 0);
  },
};
