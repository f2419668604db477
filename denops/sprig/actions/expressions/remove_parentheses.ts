import { nodesAround } from "../../rewrite/ancestors.ts";
import { CONSTANT_NAME } from "../../rewrite/order.ts";
import { isDelimited } from "../../rewrite/parentheses.ts";
import { pitfallAt } from "../../rewrite/pitfalls.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { shifted } from "../../rewrite/rewrite.ts";
import { codeOf, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { breaksLine, demandMovable, demandTrueGrouping } from "../code.ts";
import { isLiteral } from "../context.ts";
import { macrosIn } from "../macros.ts";
import type { NodeAction, Site } from "../types.ts";
import { isHeader, written } from "../writing.ts";

const NEEDED = "the code would be read differently without them";

export const removeParentheses: NodeAction = {
  name: "remove_parentheses",
  title: "Remove parentheses",
  match: ["@parenthesized"],
  on: ["(", ")"],
  propose(site) {
    const { view, node, ancestors, roles, data } = site;
    const [inner, ...more] = parts(node);
    if (!inner || more.length > 0 || isHeader(site, node, ancestors[0])) return undefined;
    const needsLines = (data.offside || data.valued_if && !data.terminator) &&
      breaksLine(view, inner);
    if (needsLines) refuse("they let it span lines");
    if (roles.is(node, "essential") || !isTrusted(site, inner)) refuse(NEEDED);
    demandMovable(site, node, [inner]);
    demandTrueGrouping(site, inner);
    const isMacro = (call: Node) => {
      const callee = roles.part(call, "callee");
      return callee && (CONSTANT_NAME.test(view.slice(callee)) || macrosIn(site, callee)[0]);
    };
    if (data.macro_definition && ancestors.some(isMacro)) refuse("a macro may need them");

    const variables = { inner: { span: codeOf(inner), as: "nodes" as const } };
    const rewrite = written(site, [{ ...codeOf(node), body: "${0}$inner" }], variables);
    const span = shifted(rewrite.nodes![0], rewrite.startIndex);
    return {
      ...rewrite,
      holds: (after) =>
        !pitfallAt(after, span, "parentheses") &&
        nodesAround(after, span).map(({ type }) => type).join()
          .endsWith([inner, ...ancestors].map(({ type }) => type).join()),
      misread: NEEDED,
      title: `Remove the parentheses around ${quoted(site, inner)}`,
    };
  },
};

/** Whether the grammar can be trusted to tell if `inner` needs them. It is lax about rarer forms. */
function isTrusted(site: Site, inner: Node): boolean {
  const { view, node, ancestors: [parent], roles } = site;
  const isReceiver = ["object", "callee"].some((part) => roles.part(parent, part)?.id === node.id);
  if (roles.is(inner, "name", "self", "member", "index", "parenthesized")) return true;
  if (roles.is(inner, "call") && !roles.is(inner, "binary")) {
    return !isReceiver || view.slice(inner).endsWith(")");
  }
  if (isReceiver || roles.is(inner, "sequence", "assignment")) return false;
  if (roles.is(inner, "comparison") && roles.is(parent, "comparison")) return false;
  if (roles.is(inner, "unary") && roles.is(parent, "unary") && !roles.is(parent, "not")) {
    return false;
  }
  const isFamiliar = isLiteral(site, inner) || roles.is(inner, "binary", "unary", "comparison");
  return isFamiliar || roles.part(parent, "condition")?.id === node.id &&
      !roles.is(parent, "ternary") ||
    isDelimited(view.text, node);
}
