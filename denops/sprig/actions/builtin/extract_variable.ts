/** Puts an expression in a new variable above its statement. */

import { isSuggestible } from "../../analysis/facts.ts";
import { freeNamesAt, freshName } from "../../analysis/scopes/fresh.ts";
import { traitsOf } from "../../analysis/variables.ts";
import { valueNames } from "../../postfix/names.ts";
import { above, braced, hoistingPoint, isBareBody } from "../../rewrite/hoist.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { render, type Template } from "../../rewrite/render.ts";
import { codeOf, covers } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { escapeSnippet } from "../../text/snippet_parser.ts";
import type { NodeAction, Site } from "../types.ts";
import { filled, namesInUse, withNamesTaken } from "../variables/naming.ts";
import { type Reach, reachOf } from "../variables/reach.ts";
import { typeOfValue, typesAt } from "../variables/typing.ts";

export const extractVariable: NodeAction = {
  name: "extract_variable",
  title: "Extract variable",
  match: ["@expression", "@expression_statement"],
  on: ["selection"],
  async propose(site) {
    if (!isMeant(site)) return undefined;
    const reach = await reachOf(site);
    if (!reach) return undefined;
    const { place, view, roles, rules, habits } = reach;
    const node = roles.part(reach.node, "expression") ?? reach.node;
    const statement = hoistingPoint(view, node, place.document.lines, {
      order: reach.order,
      addsBraces: true,
    });
    const needsBraces = isBareBody(view, statement);
    const isAlone = roles.part(statement, "expression")?.id === node.id ||
      statement.id === node.id && !rules.implicit_result;
    if (isAlone && (rules.typed || needsBraces)) refuse("its value is not used");

    const inner = roles.unwrapped(node);
    const value = roles.is(inner, "sequence", "no_value") ? node : inner;
    const isFree = await freeNamesAt(place);
    const name = freshName(
      valueNames(view.slice(value), view.language),
      (each) => isFree(rules.sigil + each),
      { has: (word) => !isSuggestible(view.language, word) },
    );
    const stop = `${escapeSnippet(rules.sigil)}\${1:${escapeSnippet(name)}}`;
    const declaration = habits.applied(await declarationOf(reach, node, stop));
    const templates: Template[] = isAlone ? [{ ...codeOf(statement), body: `${declaration}$0` }] : [
      ...needsBraces
        ? braced(statement, declaration, habits.bracesOnOwnLine)
        : [above(view, statement, declaration)],
      { ...codeOf(withNeedlessPair(reach, node) ?? value), body: `${stop}$0` },
    ];
    const passage = { span: codeOf(value), as: "operands" as const };
    const rewrite = render(view, place.document, templates, () => passage);
    const scope = rules.local ? statement.parent! : reach.extent;
    return {
      ...withNamesTaken(reach, rewrite, namesInUse(reach, scope, statement.startIndex)),
      title: `Extract ${quoted(reach, value)} into a variable`,
      keepsComments: true,
    };
  },
};

/** Whether the site's node is what is selected, or the expression that the cursor stands for. */
function isMeant({ view, node, roles, selection, offset, isExact, isListing }: Site): boolean {
  if (isExact) return true;
  const code = codeOf(node);
  if (selection) {
    const rest = view.slice({ startIndex: code.endIndex, endIndex: selection.endIndex });
    if (covers(selection, code) && selection.startIndex === code.startIndex && /^;?$/.test(rest)) {
      return true;
    }
    return !isListing && refuse("the selection is not one expression");
  }
  // In `user.name.trim()`, `user` and `trim` both stand for the call, and `name` for `user.name`.
  const parent = node.parent!;
  if (roles.is(node, "name", "self", "expression_statement") || view.slice(node) === "") {
    return false;
  }
  if (roles.part(parent, "callee")?.id === node.id) return false;
  const name = roles.is(node, "member") && roles.part(node, "name");
  return !name || offset >= name.startIndex || parent.startIndex < node.startIndex ||
    !roles.is(parent, "member", "call", "index");
}

/** `node` or the parentheses around it, if they only group and are no part of an `if` or the like. */
function withNeedlessPair({ roles, view }: Reach, node: Node): Node | undefined {
  const parent = node.parent!;
  const isOperand = roles.unwrapped(parent).id === roles.unwrapped(node).id &&
    roles.is(parent.parent ?? undefined, "binary", "unary", "not", "ternary", "member", "index");
  return [...isOperand ? [parent] : [], node].find((each) =>
    !roles.is(each.parent!, "if", "switch", "loop") &&
    !/\w/.test(view.text[each.startIndex - 1]) && !/\w/.test(view.text[each.endIndex])
  );
}

async function declarationOf(reach: Reach, node: Node, name: string): Promise<string> {
  const { view, rules, roles } = reach;
  const value = roles.unwrapped(node);
  const [type] = rules.typed
    ? await typesAt(reach, node.startIndex, (types) => [typeOfValue(reach, types, value)])
    : [];
  if (type?.form === "void") refuse("it has no value");
  if (type?.parts && rules.several_results) refuse("it has several values");
  const isScalar = ["number", "boolean", "pointer"].includes(type?.kind ?? "") &&
    !type?.isReference;
  const special = traitsOf(view, value).findLast(({ name }) => name === "declared");
  if (special?.settings.reason && !isScalar) refuse(special.settings.reason);
  const isWritten = type?.text && !/[[(]/.test(type.text) && rules.writes_types;
  const template = !(isScalar && special?.settings.unless_scalar) && special?.settings.declaration;
  return filled(template || rules.declaration, {
    name,
    type: isWritten ? escapeSnippet(type.text!) : `\${2:${escapeSnippet(rules.unknown_type)}}`,
  }).replace(/\* (?=\$\{1)/, "*");
}
