import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import { codeOf, field, indentAt, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { breaksLine, demandMovable } from "../code.ts";
import type { NodeAction } from "../types.ts";
import { endsBare, isBareList, loneStatement, parenthesized } from "./code.ts";

/** After `=`, these would apply to the whole definition, or not be allowed. */
const STATEMENTS =
  /_modifier$|^(match_pattern|test_pattern|return|alias|undef|and|or|not|left_assignment_list)$/;

export const toggleEndlessMethod: NodeAction = {
  name: "toggle_endless_method",
  title: "Toggle endless method",
  propose(site) {
    const { view, place, node, ancestors: [parent] } = site;
    const [name, parameters] = [field(node, "name")!, field(node, "parameters")];
    const indent = indentAt(view, node.startIndex);
    let head = view.text.slice(node.startIndex, (parameters ?? name).endIndex);
    if (node.lastChild?.type !== "end") {
      const body = field(node, "body") ?? refuse("the code has a syntax error");
      // The grammar takes `def !=(other)` for an endless `!`.
      if (view.text[name.endIndex] === "=") refuse("the grammar misreads its name");
      demandMovable(site, node, [parameters, body]);
      if (parent.type === "rescue_modifier") refuse("its rescue would no longer be inside it");
      const inner = place.document.indented(indent);
      const code = { node: moved(view, codeOf(body), inner) };
      return replacing(node, [`${head}\n${inner}`, code, `\n${indent}end`], 0);
    }
    if (/[\p{L}\p{N}_\]]=$/u.test(view.slice(name))) refuse("a setter cannot be endless");
    const value = valueOf(loneStatement(field(node, "body")));
    demandMovable(site, node, [parameters, codeOf(value)]);
    const marks = [value, field(value, "operator"), field(value, "left")];
    if (marks.some((each) => each && STATEMENTS.test(each.type))) {
      refuse("its statement is not a plain expression");
    }
    let code = moved(view, codeOf(value), indent);
    const list = field(value, "arguments");
    if (isBareList(list) && !field(value, "block")) code = parenthesized(view, value, list);
    else if (endsBare(value)) refuse("its call needs parentheses");
    if (breaksLine(view, value)) refuse("its body spans several lines");
    if (parameters && parameters.firstChild?.type !== "(") {
      head = `${view.text.slice(node.startIndex, name.endIndex)}(${view.slice(parameters)})`;
    }
    return replacing(node, [`${head} = `, { operand: code }], 0);
  },
};

function valueOf(statement: Node): Node {
  const values = statement.type === "return" ? parts(parts(statement)[0]) : [];
  return values.length === 1 && !/^pair$|_argument$/.test(values[0].type) ? values[0] : statement;
}
