import { forLanguage } from "../../engine/place.ts";
import { Refusal, refuse } from "../../rewrite/refusal.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import { parts } from "../../syntax/nodes.ts";
import type { QuoteStyle } from "../data.ts";
import { actionOptions } from "../options.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";
import { closerOf, converted, requoted } from "./quoting.ts";

export interface Literal {
  prefix: string;
  style: QuoteStyle;
  content: string;
}

export const cycleQuotes: NodeAction = {
  name: "cycle_quotes",
  title: "Cycle quotes",
  propose(site) {
    const { place, view, node, ancestors, data } = site;
    const special = data.quotes_in[ancestors[0]?.type];
    const { quotes } = actionOptions.of(place);
    const wanted = forLanguage(place, quotes) ?? quotes["*"];
    for (const cycle of special ? [special] : data.quotes) {
      const literal = read(view.slice(node), cycle);
      if (!literal) continue;
      if (node.hasError) refuse("the string has a syntax error");
      const chosen = (wanted ?? []).flatMap((open) => cycle.filter((each) => each.open === open));
      const order = chosen.length > 0 ? chosen : cycle.filter((style) => !style.on_request);
      const at = order.indexOf(literal.style);
      return rewrites(site, literal, [...order.slice(at + 1), ...order.slice(0, Math.max(0, at))]);
    }
  },
};

export function read(text: string, cycle: QuoteStyle[]): Literal | undefined {
  const prefix = /^[A-Za-z]*/.exec(text)![0];
  const body = text.slice(prefix.length);
  for (const style of cycle) {
    const padding = style.escapes === "long" ? /^.?(=*)/.exec(body)![1] : "";
    const [open, close] = [style.open, closerOf(style)]
      .map((mark) => mark[0] + padding + mark.slice(1));
    if (
      body.length >= open.length + close.length && body.startsWith(open) && body.endsWith(close)
    ) {
      return { prefix, style, content: body.slice(open.length, body.length - close.length) };
    }
  }
}

/** A style that cannot hold the string is passed over. */
export function rewrites(site: Site, literal: Literal, styles: QuoteStyle[]): Rewrite[] {
  const found: Rewrite[] = [];
  let first: Refusal | undefined;
  for (const style of styles) {
    try {
      const text = literal.prefix + style.open + contentFor(site, literal, style) + closerOf(style);
      demandFlat(site, text, style);
      found.push(replacing(site.node, text));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      first ??= error;
    }
  }
  if (first && found.length === 0) throw first;
  return found;
}

function contentFor({ data }: Site, { prefix, style, content }: Literal, to: QuoteStyle): string {
  const raw = data.raw_prefix !== undefined && new RegExp(data.raw_prefix).test(prefix);
  if (style.escapes === "full" && to.escapes === "full") return requoted(content, style, to, raw);
  return converted(content, style, to);
}

/** Before Python 3.12, the code in an f-string can have neither its quote nor a backslash. */
function demandFlat({ view, node, ancestors, data }: Site, text: string, to: QuoteStyle): void {
  if (!data.flat_interpolation) return;
  const { interpolations, strings } = view.language.facts;
  const quote = to.open[0];
  const inner = parts(node).filter(({ type }) => interpolations.includes(type))
    .map((each) => view.slice(each));
  if (inner.some((code) => code.includes(to.open) || !text.includes(code))) {
    refuse(`its interpolation has quotes that ${quote} would change`);
  }
  for (const outer of ancestors.filter(({ type }) => strings.includes(type))) {
    const [, delimiter] = /("""|'''|["'])/.exec(view.slice(outer)) ?? [];
    if (text.includes(delimiter) || text.includes("\\")) {
      refuse(`it is interpolated in a string that ends at ${delimiter}`);
    }
  }
}
