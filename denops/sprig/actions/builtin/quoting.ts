/** A string's content under other quotes, with the same value. Each throws a `Refusal` if not. */

import { refuse } from "../../rewrite/refusal.ts";
import type { QuoteStyle } from "../data.ts";

const ENTITIES: Record<string, { name: string; pattern: RegExp }> = {
  '"': { name: "&quot;", pattern: /&(quot|#34|#x22);/g },
  "'": { name: "&#39;", pattern: /&(apos|#39|#x27);/g },
};

export const closerOf = (style: QuoteStyle): string => style.close ?? style.open;

/** Between two styles that escape alike, only the quotes need attention. */
export function requoted(content: string, from: QuoteStyle, to: QuoteStyle, raw: boolean): string {
  const [old, quote] = [from.open[0], to.open[0]];
  if (interpolates(content, from)) {
    if (!to.interpolation) refuse(`${to.open} would not interpolate`);
    if (/["']/.test(content)) {
      refuse(`its interpolation may have quotes that ${quote} would change`);
    }
  }
  const opener = to.interpolation && !from.interpolation && new RegExp(to.interpolation, "y");
  if (opener && /\\(0\d|[1-9])/.test(content.replaceAll("\\\\", ""))) {
    refuse(`${to.open} cannot hold an octal escape`);
  }
  const opens = (at: number) => opener && (opener.lastIndex = at, opener.test(content));
  // Under triple quotes, a quote ends the string only as one of three.
  const ends = (at: number) =>
    to.open.length === 1 || content.startsWith(to.open, at) || /^(.)\1?$/.test(content.slice(at));
  return content.replace(/\\[^]|[^\\]/g, (unit, at: number) => {
    if (unit === "\\" + old && !raw) return old;
    if (unit === "\\$" && from.interpolation && !to.interpolation) return "$";
    if (unit === "\n" && from.multiline && !to.multiline) return "\\n";
    if (opens(at)) return "\\" + unit;
    if (unit !== quote || !ends(at)) return unit;
    return raw ? refuse(`a raw string cannot escape its ${quote}`) : "\\" + quote;
  });
}

function interpolates(content: string, { interpolation }: QuoteStyle): boolean {
  return interpolation !== undefined &&
    new RegExp(interpolation).test(content.replace(/\\[^]/g, " "));
}

export function converted(content: string, from: QuoteStyle, to: QuoteStyle): string {
  return encoded(decoded(content, from, to), to);
}

function decoded(content: string, style: QuoteStyle, to: QuoteStyle): string {
  const quote = style.open;
  switch (style.escapes) {
    case "none":
      return content;
    case "long":
      return content.replace(/^\n/, "");
    case "doubled":
      return content.replaceAll(quote + quote, quote);
    case "entities":
      if (/[{<]/.test(content) && /["']/.test(content)) refuse("its quotes may be a template's");
      return content.replace(ENTITIES[quote].pattern, quote);
    case "minimal":
      return content.replace(/\\([^])/g, (all, next) => [quote, "\\"].includes(next) ? next : all);
  }
  if (interpolates(content, style)) refuse(`${to.open} would not interpolate`);
  const sequence = new RegExp(`^(?:${style.sequences ?? "[^]"})`);
  return content.replace(/\\([^])/g, (all, next: string, at: number) => {
    if (!sequence.test(content.slice(at + 1, at + 4))) return all;
    return /["'\\$#{@/]/.test(next) ? next : refuse(`${to.open} cannot hold the escape ${all}`);
  });
}

function encoded(value: string, style: QuoteStyle): string {
  const quote = style.open;
  switch (style.escapes) {
    case "none":
    case "long": {
      const closer = closerOf(style);
      const fits = (value + closer).indexOf(closer) === value.length;
      return fits ? value : refuse(`${quote} cannot hold ${closer}`);
    }
    case "doubled":
      return value.replaceAll(quote, quote + quote);
    case "entities":
      return value.replaceAll(quote, ENTITIES[quote].name);
    case "minimal":
      // A lone backslash before an ordinary character stands for itself.
      return value.replace(/\\{2,}|\\(?=['"]|$)/g, "$&$&").replaceAll(quote, "\\" + quote);
  }
  if (style.interpolation && new RegExp(style.interpolation).test(value)) {
    refuse(`${quote} would interpolate`);
  }
  const escaped = value.replaceAll("\\", "\\\\").replaceAll(quote, "\\" + quote);
  return style.multiline ? escaped : escaped.replaceAll("\n", "\\n");
}
