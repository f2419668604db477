/**
 * `sprig-pitfalls.json`: code that a grammar accepts, and that its compiler rejects or reads another
 * way. They are patterns on text and node types rather than a query, so that they cost a keystroke
 * no compiling, and no parse unless the text fits.
 */

import {
  list,
  object,
  oneOf,
  optional,
  type Parsed,
  record,
  regex,
  string,
} from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";

/** `before` and `after` see this many characters. */
const CONTEXT = 200;

/** Every key that is given must hold for a piece of new code. */
const pitfall = object({
  /** What the compiler makes of it. With "refuse", the user is given this as the reason. */
  why: string(),
  /** "terminator" puts one in front of a statement that would continue the one above. */
  fix: oneOf("parentheses", "terminator", "refuse"),
  /** Patterns for the piece, and for the text on either side of it. */
  text: optional(regex()),
  before: optional(regex()),
  after: optional(regex()),
  /** Node types, one of which it must be, have as its parent, be inside, or have as a child. */
  node: optional(list(string())),
  parent: optional(list(string())),
  inside: optional(list(string())),
  child: optional(list(string())),
});

type Pitfall = Parsed<typeof pitfall>;

const schema = record(pitfall);

export function pitfallsOf(language: Language): Pitfall[] {
  return language.memo(pitfallsOf, () => Object.values(language.data("pitfalls", schema)));
}

/** The first pitfall with this fix that the code at `span` falls into. */
export function pitfallAt(view: View, span: Span, fix: Pitfall["fix"]): Pitfall | undefined {
  const { startIndex, endIndex } = span;
  const fits = (pattern: RegExp | undefined, start: number, end: number) =>
    pattern?.test(view.text.slice(Math.max(0, start), end)) ?? true;
  return pitfallsOf(view.language).find((each) =>
    each.fix === fix && fits(each.text, startIndex, endIndex) &&
    fits(each.after, endIndex, endIndex + CONTEXT) &&
    fits(each.before, startIndex - CONTEXT, startIndex) && fitsTree(view, span, each)
  );
}

function fitsTree(view: View, span: Span, { node, parent, inside, child }: Pitfall): boolean {
  if (!node && !parent && !inside && !child) return true;
  const path = view.path(span.startIndex, span.endIndex);
  const own = path.filter(({ startIndex, endIndex }) =>
    startIndex === span.startIndex && endIndex === span.endIndex
  );
  const around = path.slice(own.length);
  const has = (types: string[] | undefined, nodes: Node[]) =>
    !types || nodes.some(({ type }) => types.includes(type));
  return has(node, own) && has(parent, around.slice(0, 1)) && has(inside, around) &&
    (!child || has(child, own.flatMap(({ children }) => children as Node[])));
}
