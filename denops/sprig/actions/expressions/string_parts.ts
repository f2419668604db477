/** Reads a string literal as its pieces of text and the expressions between them. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { covers } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { converted, requoted } from "../builtin/quoting.ts";
import type { QuoteStyle } from "../data.ts";
import type { Site } from "../types.ts";

/** Text as a plain string with the quotes of `style` has it, or an expression and its code. */
export type Part = { text: string; style: QuoteStyle } | { hole: Node; code: string };

/** What can follow the mark in `$name`. */
export const SHORT_NAME = /^[\p{L}_][\p{L}\p{N}_]*/u;

export function partsOf(site: Site, string: Node): Part[] {
  const { view, roles, data } = site;
  const { open, close, hole: [before, after], short, ...forms } = data.interpolation!;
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
    // Dart's grammar reads `'a' 'b'` as one literal, and Scala has the escape `$"`.
    if (short && text.replace(/\\[^]/g, "").includes(quote)) {
      refuse(`${quoted(site, string)} is not a plain string`);
    }
    let single = isFormatted && forms.doubles_braces ? text.replace(/([{}])\1/g, "$1") : text;
    if (isFormatted && forms.doubles_short) single = single.replaceAll(short + short, () => short);
    if (text) parts.push({ text: single, style });
  };
  for (const hole of roles.parts(string, "hole").toSorted((a, b) => a.startIndex - b.startIndex)) {
    // Where the grammar has no node for `$name`, the hole is the mark.
    if (view.slice(hole) === short) {
      const [name] = SHORT_NAME.exec(source.slice(hole.endIndex - string.startIndex)) ?? [];
      if (!name) continue;
      addText(hole.startIndex);
      parts.push({ hole, code: name });
      from = hole.endIndex + name.length;
      continue;
    }
    const child = childAround(site, string, hole);
    const isBraced = child.previousSibling?.type === before && child.nextSibling?.type === after;
    const { startIndex } = isBraced ? child.previousSibling! : child;
    const { endIndex } = isBraced ? child.nextSibling! : child;
    const marks = view.text.slice(startIndex, hole.startIndex).trim() +
      view.text.slice(hole.endIndex, endIndex).trim();
    // PHP's `"$a[key]"` and `"${a}"` mean something else outside a string.
    const isSimple = marks === short &&
      (short !== "" || /^\$\w+(?:->\w+)?$/.test(view.slice(hole)));
    if (marks !== before + after && !isSimple) refuse(`${quoted(site, child)} has a format`);
    addText(startIndex);
    parts.push({ hole, code: view.slice(hole) });
    from = endIndex;
  }
  addText(string.endIndex - 1);
  return parts;
}

/** Scala's string has its prefix and its quoted text as children. */
function childAround(site: Site, string: Node, hole: Node): Node {
  const child = (string.children as Node[]).find((each) => covers(each, hole))!;
  return child.endIndex === string.endIndex ? childAround(site, child, hole) : child;
}

export function styleOf({ data }: Site, quote: string): QuoteStyle {
  return data.quotes.flat().find(({ open }) => open === quote) ??
    { open: quote, escapes: "full", multiline: false, on_request: false } as QuoteStyle;
}

export function restyled(text: string, from: QuoteStyle, to: QuoteStyle): string {
  if (from.open === to.open) return text;
  return from.escapes === to.escapes ? requoted(text, from, to, false) : converted(text, from, to);
}
