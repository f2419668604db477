/** `toggle_compound`: `x = x + y` and `x += y`. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { codeOf } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { demandMovable, demandTrueGrouping, sameText } from "../code.ts";
import { hasEffect, isUnaffected, typesOf } from "../context.ts";
import type { NodeAction, Site } from "../types.ts";
import { operand, written } from "../writing.ts";

export const toggleCompound: NodeAction = {
  name: "toggle_compound",
  title: "Toggle compound assignment",
  match: ["@assignment"],
  on: ["operator"],
  async propose(site) {
    const { view, node, ancestors, roles, data, captures: { target, operator, value } } = site;
    const isSingle = ["target", "value"].every((part) => roles.parts(node, part).length === 1);
    if (!operator || !isSingle) return undefined;
    const isShort = view.slice(operator) !== "=";
    const sum = roles.is(roles.unwrapped(value), "binary") &&
      roles.captures(roles.unwrapped(value));
    if (!isShort && !(sum && sameText(view.slice(sum.left), view.slice(target)))) return undefined;
    const [token, right] = isShort || !sum
      ? [view.slice(operator).slice(0, -1), value]
      : [view.slice(sum.operator), roles.unwrapped(sum.right)];
    if (!data.compound.includes(token)) return undefined;
    if (view.text.slice(target.endIndex, operator.startIndex).trim()) return undefined;
    if (data.offside && roles.is(ancestors[0], "assignment")) refuse("it is part of a chain");

    const evaluated = roles.is(target, "member") && roles.part(target, "object") || target;
    if (hasEffect(site, evaluated) || /[&?]\.|\[\]$/.test(view.slice(target))) {
      refuse(`${quoted(site, target)} would be evaluated another number of times`);
    }
    const mayReorder = data.compound_reads_last && hasEffect(site, right);
    if (mayReorder && !await isUnaffected(site, target, right)) {
      refuse(`${quoted(site, right)} may change ${quoted(site, target)}`);
    }
    if (data.compound_kinds) await demandCopied(site, token, target, right);
    if (data.compound_widths && isShort) await demandNoCast(site, target, right);
    demandMovable(site, node, [node]);
    demandTrueGrouping(site, node);

    const whole = codeOf(node);
    const body = isShort ? `\${0}= $target ${token} $right` : `\${0}${token}= $right`;
    const variables = { target: { span: target }, right: operand(site, right) };
    const template = { startIndex: operator.startIndex, endIndex: codeOf(value).endIndex, body };
    const title = `${isShort ? "Expand" : "Use"} \`${token}=\` for ${quoted(site, target)}`;
    return { ...written(site, [template], variables, whole), replaces: node, title };
  },
};

/** Python's `a += b` changes a list that `a = a + b` would copy. */
async function demandCopied(site: Site, token: string, target: Node, value: Node): Promise<void> {
  const { roles, data } = site;
  // A list times a number is a list, and in Kotlin so is a list plus a number.
  const goesByValue = token !== "*" && !data.compound_appends;
  if (goesByValue && roles.is(value, "number")) return;
  const [own, other] = await typesOf(site, target, value);
  const kind = own?.kind ?? (goesByValue ? other?.kind : undefined);
  if (!data.compound_kinds!.includes(kind ?? "")) {
    refuse(`\`${token}=\` may change ${quoted(site, target)} in place`);
  }
}

/** Java's `b += 1` casts to the type of `b`, and `b = b + 1` does not. */
async function demandNoCast(site: Site, target: Node, value: Node): Promise<void> {
  const widths = site.data.compound_widths!;
  const [own, other] = await typesOf(site, target, value);
  const width = widths.indexOf(own?.text ?? "");
  const needed = other?.text && widths.includes(other.text)
    ? widths.indexOf(other.text)
    : other?.form === "integer" && site.roles.is(value, "number")
    ? 0
    : widths.length - 1;
  if (own?.kind !== "string" && width < needed) {
    refuse(`the result may need a cast to the type of ${quoted(site, target)}`);
  }
}
