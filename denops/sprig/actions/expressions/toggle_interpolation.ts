/** `toggle_interpolation`: `"a" + b` and a string with `b` in it. */

import { rolesIn } from "../../analysis/roles.ts";
import type { Type } from "../../analysis/types/type.ts";
import { Types } from "../../analysis/types/types.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { type Piece, replacing } from "../../rewrite/rewrite.ts";
import { nodeAt } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { demandMovable } from "../code.ts";
import { typesOf } from "../context.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";
import { type Part, partsOf, restyled, SHORT_NAME, styleOf } from "./string_parts.ts";

export const toggleInterpolation: NodeAction = {
  name: "toggle_interpolation",
  title: "Toggle interpolation",
  match: ["@binary", "@string"],
  on: ["keyword"],
  propose(site) {
    const { node, ancestors, roles, data } = site;
    if (!data.interpolation) return undefined;
    if (roles.is(node, "string")) return roles.part(node, "hole") && toConcatenation(site);
    if (!isJoint(site, node)) return undefined;
    const end = ancestors.findIndex((each) => !isJoint(site, each));
    return toInterpolation(site, ancestors[end - 1] ?? node);
  },
};

function isJoint({ view, roles, data }: Site, node: Node): boolean {
  const operator = roles.is(node, "binary") && roles.part(node, "operator");
  return Boolean(operator) && view.slice(operator as Node) === data.interpolation!.operator;
}

function operandsOf(site: Site, node: Node): Node[] {
  if (!isJoint(site, node)) return [node];
  const { left, right } = site.roles.captures(node);
  return [left, right].flatMap((each) => operandsOf(site, each));
}

async function toInterpolation(site: Site, node: Node): Promise<Rewrite | undefined> {
  const { view, roles, data } = site;
  const { open, hole: [before, after], converts, ...forms } = data.interpolation!;
  const operands = operandsOf(site, node);
  const first = operands.findIndex((each) => roles.is(each, "string"));
  if (!view.intact(node)) return undefined;
  if (first < 0) refuse("none of its operands is a string literal, so it may be arithmetic");
  if (first > (forms.needs_string_first ? 0 : converts === "beside_string" ? 1 : Infinity)) {
    const [type] = await typesOf(site, operands[0]);
    if (type?.kind !== "string") refuse(`its first \`${forms.operator}\` may be arithmetic`);
  }
  demandMovable(site, node, []);
  const parts = operands.flatMap((each): Part[] => {
    if (roles.is(each, "string")) return partsOf(site, each);
    const hole = unconverted(site, each);
    return [{ hole, code: view.slice(hole) }];
  });
  const holes = parts.flatMap((part) => "hole" in part ? part.hole : []);
  if (holes.length === 0) refuse("it has only literals");
  if (converts === "never" && site.ancestors.some((each) => roles.is(each, "try"))) {
    const types = await typesOf(site, ...operands);
    const odd = operands.find((each, at) => holes.includes(each) && types[at]?.kind !== "string");
    if (odd) refuse(`the error for a ${quoted(site, odd)} that is no string may be caught`);
  }
  if (forms.needs_types) {
    const plain = operands.map((each) => roles.unwrapped(each)).filter((each) =>
      holes.some(({ id }) => id === each.id)
    );
    const types = await typesOf(site, ...plain);
    const odd = plain.find((_, at) => !isString(types[at]));
    if (odd) {
      refuse(`${quoted(site, odd)} may be optional, or no string, and would then read otherwise`);
    }
  }
  const code = parts.flatMap((part) => "code" in part ? part.code : []);
  const odd = holes.find((_, at) =>
    !forms.fits.test(code[at]) || code[at].includes("\n") ||
    data.flat_interpolation && /[\\#]/.test(code[at])
  );
  if (odd) refuse(`${quoted(site, odd)} cannot stand inside a string`);
  const own = view.slice(operands[first]).at(-1)!;
  const close = !data.flat_interpolation
    ? (forms.short && styleOf(site, own).interpolation ? own : forms.close)
    : [forms.close, "'"].find((quote) => !code.join().includes(quote)) ??
      refuse("its operands have both kinds of quotes");

  const to = styleOf(site, close);
  const pieces = parts.flatMap((part, at): Piece[] => {
    const next = parts[at + 1];
    if ("hole" in part) {
      const joinsText = next && "text" in next && /^[\p{L}\p{N}_]/u.test(next.text);
      const isName = roles.is(part.hole, "name", "self") || part.code !== view.slice(part.hole);
      const isShort = forms.short && isName && SHORT_NAME.exec(part.code)?.[0] === part.code;
      return isShort && !joinsText
        ? [forms.short + part.code]
        : [before, { operand: part.code }, after];
    }
    const isOpen = /\\(?:\d+|x\w*)$/.test(part.text) && next && "text" in next;
    if (isOpen) refuse("an escape would take in the text after it");
    const text = restyled(part.text, part.style, to);
    if (forms.doubles_braces) return [text.replace(/[{}]/g, "$&$&")];
    if (forms.doubles_short) return [text.replaceAll(forms.short, "$&$&")];
    // A last `$` or `#` would start an interpolation with the text after it, or with PHP's `{`.
    const mark = before === "{"
      ? "$"
      : next && ("text" in next || forms.short) && /^[$#]/.exec(before)?.[0];
    const isExposed = mark && text.replace(/\\[^]/g, " ").endsWith(mark);
    return [isExposed ? `${text.slice(0, -1)}\\${mark}` : text];
  });
  const rewrite = replacing(node, [open.replace(forms.close, close), ...pieces, close], 0);
  const holds = (edited: View) => {
    const after = rolesIn(edited);
    return edited.path(node.startIndex, node.startIndex + 1)
      .some((string) => after.parts(string, "hole").length === holes.length);
  };
  return { ...rewrite, holds, title: `Turn ${quoted(site, node)} into one string` };
}

const isString = (type?: Type) => type?.kind === "string" && !type.isNullable;

/** `x` for `str(x)`, which is what interpolating it does. */
function unconverted({ view, roles, data }: Site, operand: Node): Node {
  const node = roles.unwrapped(operand);
  const [head, tail] = data.interpolation!.conversion.split("$value");
  const text = view.slice(node);
  if (tail === undefined || !text.startsWith(head) || !text.endsWith(tail)) return node;
  const span = { startIndex: node.startIndex + head.length, endIndex: node.endIndex - tail.length };
  const inner = roles.is(node, "call") ? nodeAt(view, span) : undefined;
  return inner && roles.is(inner, "expression") && !roles.is(inner, "no_value")
    ? roles.unwrapped(inner)
    : node;
}

async function toConcatenation(site: Site): Promise<Rewrite> {
  const { view, node, ancestors: [parent], roles, habits, data } = site;
  const { operator, converts, conversion, close, short } = data.interpolation!;
  if (roles.part(parent, "arguments")?.id === node.id) refuse("a tag reads its parts");
  if (roles.is(parent, "string")) refuse("it is joined to the string beside it");
  demandMovable(site, node, []);
  const parts = partsOf(site, node);
  const own = view.slice(node).at(-1)!;
  const quote = own !== "`" ? own : habits.singleQuotes ? "'" : '"';
  const [from, to] = [styleOf(site, own), styleOf(site, quote)];
  const types = ["never", "after_string"].includes(converts)
    ? await Types.at(site.place)
    : undefined;
  // The name in `$name` may have no node, or one of a type of its own.
  const isText = (part: Part) =>
    "text" in part || isString(
      short && SHORT_NAME.exec(part.code)?.[0] === part.code
        ? types?.ofName(part.code)
        : types?.of(view, part.hole),
    );
  const operands = parts.map((part): Piece[] => {
    if ("text" in part) return [quote + restyled(part.text, from, to) + quote];
    const isFit = converts !== "never" || isText(part);
    const [head, tail] = isFit ? ["", ""] : conversion.split("$value");
    return [head, { operand: part.code }, tail];
  });
  // The first operator must see a string, and the result must be a new one.
  const isBare = converts === "after_string"
    ? !isText(parts[0])
    : converts === "beside_string" && parts.slice(0, 2).every((part) => "hole" in part);
  if (isBare || parts.length === 1 && converts === "always") {
    operands.unshift([(close === "`" ? quote : close).repeat(2)]);
  }
  const pieces = operands.flatMap((each, at) => at > 0 ? [` ${operator} `, ...each] : each);
  const rewrite = replacing(node, pieces, 0);
  rewrite.operands!.push({ startIndex: 0, endIndex: rewrite.text.length });
  return { ...rewrite, title: `Turn ${quoted(site, node)} into a concatenation` };
}
