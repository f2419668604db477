/** `toggle_interpolation`: `"a" + b` and a string with `b` in it. */

import { rolesIn } from "../../analysis/roles.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { type Piece, replacing } from "../../rewrite/rewrite.ts";
import { covers, nodeAt } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { converted, requoted } from "../builtin/quoting.ts";
import { demandMovable } from "../code.ts";
import { typesOf } from "../context.ts";
import type { QuoteStyle } from "../data.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";

/** Text as it is written between the quotes of `style`, with single braces, or an expression. */
type Part = { text: string; style: QuoteStyle } | { hole: Node };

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
  return [...operandsOf(site, left), right];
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
  const parts = operands.flatMap((each): Part[] =>
    roles.is(each, "string") ? partsOf(site, each) : [{ hole: unconverted(site, each) }]
  );
  const holes = parts.flatMap((part) => "hole" in part ? part.hole : []);
  if (holes.length === 0) refuse("it has only literals");
  if (converts === "never" && site.ancestors.some((each) => roles.is(each, "try"))) {
    const types = await typesOf(site, ...operands);
    const odd = operands.find((each, at) => holes.includes(each) && types[at]?.kind !== "string");
    if (odd) refuse(`the error for a ${quoted(site, odd)} that is no string may be caught`);
  }
  const code = holes.map((each) => view.slice(each));
  const odd = holes.find((_, at) =>
    !forms.fits.test(code[at]) || code[at].includes("\n") ||
    data.flat_interpolation && /[\\#]/.test(code[at])
  );
  if (odd) refuse(`${quoted(site, odd)} cannot stand inside a string`);
  const close = !data.flat_interpolation
    ? forms.close
    : [forms.close, "'"].find((quote) => !code.join().includes(quote)) ??
      refuse("its operands have both kinds of quotes");

  const to = styleOf(site, close);
  const pieces = parts.flatMap((part, at): Piece[] => {
    if ("hole" in part) return [before, { operand: view.slice(part.hole) }, after];
    const next = parts[at + 1];
    const isOpen = /\\(?:\d+|x\w*)$/.test(part.text) && next && "text" in next;
    if (isOpen) refuse("an escape would take in the text after it");
    // Before PHP's `{`, a plain `$` would start a variable.
    const text = restyled(part.text, part.style, to);
    if (forms.doubles_braces) return [text.replace(/[{}]/g, "$&$&")];
    return [before === "{" ? text.replace(/(?<!\\)\$$/, "\\$") : text];
  });
  const rewrite = replacing(node, [open.replace(forms.close, close), ...pieces, close], 0);
  const holds = (edited: View) => {
    const after = rolesIn(edited);
    return edited.path(node.startIndex, node.startIndex + 1)
      .some((string) => after.parts(string, "hole").length === holes.length);
  };
  return { ...rewrite, holds, title: `Turn ${quoted(site, node)} into one string` };
}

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
  const { operator, converts, conversion, close } = data.interpolation!;
  if (roles.part(parent, "arguments")?.id === node.id) refuse("a tag reads its parts");
  if (roles.is(parent, "string")) refuse("it is joined to the string beside it");
  demandMovable(site, node, []);
  const parts = partsOf(site, node);
  const own = view.slice(node).at(-1)!;
  const quote = own !== "`" ? own : habits.singleQuotes ? "'" : '"';
  const [from, to] = [styleOf(site, own), styleOf(site, quote)];
  const holes = parts.flatMap((part) => "hole" in part ? part.hole : []);
  const types = converts === "never" ? await typesOf(site, ...holes) : [];
  const operands = parts.map((part): Piece[] => {
    if ("text" in part) return [quote + restyled(part.text, from, to) + quote];
    const [code, type] = [view.slice(part.hole), types[holes.indexOf(part.hole)]];
    const isString = converts !== "never" || type?.kind === "string" && !type.isNullable;
    const [head, tail] = isString ? ["", ""] : conversion.split("$value");
    return [head, { operand: code }, tail];
  });
  // The first operator must see a string, and the result must be a new one.
  const isBare = converts === "beside_string" && parts.slice(0, 2).every((part) => "hole" in part);
  if (isBare || parts.length === 1 && converts === "always") {
    operands.unshift([(close === "`" ? quote : close).repeat(2)]);
  }
  const pieces = operands.flatMap((each, at) => at > 0 ? [` ${operator} `, ...each] : each);
  const rewrite = replacing(node, pieces, 0);
  rewrite.operands!.push({ startIndex: 0, endIndex: rewrite.text.length });
  return { ...rewrite, title: `Turn ${quoted(site, node)} into a concatenation` };
}

function partsOf(site: Site, string: Node): Part[] {
  const { view, roles, data } = site;
  const { open, close, hole: [before, after], doubles_braces } = data.interpolation!;
  const source = view.slice(string);
  const [, prefix, quote] = /^([^"'`]*)(["'`]?)/.exec(source)!;
  const isFormatted = prefix !== "" && prefix.toLowerCase() === open.replace(close, "");
  const isPlain = quote && (!prefix || isFormatted) && !source.includes("\\N{") &&
    (source.length === prefix.length + 2 || !source.startsWith(quote.repeat(3), prefix.length)) &&
    !(string.namedChildren as Node[]).some((each) => roles.is(each, "string"));
  if (!isPlain) refuse(`${quoted(site, string)} is not a plain string`);

  const style = styleOf(site, quote);
  const parts: Part[] = [];
  let from = string.startIndex + prefix.length + 1;
  const addText = (end: number) => {
    const text = view.text.slice(from, end);
    const single = isFormatted && doubles_braces ? text.replace(/([{}])\1/g, "$1") : text;
    if (text) parts.push({ text: single, style });
  };
  for (const hole of roles.parts(string, "hole").toSorted((a, b) => a.startIndex - b.startIndex)) {
    const child = (string.children as Node[]).find((each) => covers(each, hole))!;
    const isBraced = child.id === hole.id && child.previousSibling?.type === before;
    const margin = isBraced ? 1 : 0;
    const marks = view.text.slice(child.startIndex - margin, hole.startIndex).trim() +
      view.text.slice(hole.endIndex, child.endIndex + margin).trim();
    // PHP's `"$a[key]"` and `"${a}"` mean something else outside a string.
    const isSimple = marks === "" && /^\$\w+(?:->\w+)?$/.test(view.slice(hole));
    if (marks !== before + after && !isSimple) refuse(`${quoted(site, child)} has a format`);
    addText(child.startIndex - margin);
    parts.push({ hole });
    from = child.endIndex + margin;
  }
  addText(string.endIndex - 1);
  return parts;
}

function styleOf({ data }: Site, quote: string): QuoteStyle {
  return data.quotes.flat().find(({ open }) => open === quote) ??
    { open: quote, escapes: "full", multiline: false, on_request: false } as QuoteStyle;
}

function restyled(text: string, from: QuoteStyle, to: QuoteStyle): string {
  if (from.open === to.open) return text;
  return from.escapes === to.escapes ? requoted(text, from, to, false) : converted(text, from, to);
}
