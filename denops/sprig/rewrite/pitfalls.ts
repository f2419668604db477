/**
 * `sprig-pitfalls.json`: code that a grammar accepts, and that its compiler rejects or reads another
 * way. They are patterns on text and node types rather than a query, so that they cost a keystroke
 * no compiling, and no parse unless the text fits.
 */

import {
  boolean,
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
import { nodesAround } from "./ancestors.ts";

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
  /** A pattern for the start of the innermost node of `inside`, such as a function's modifiers. */
  header: optional(regex()),
  /** Whether it is only a pitfall for code that a template writes more than once. */
  repeated: boolean(false),
});

type Pitfall = Parsed<typeof pitfall>;

const schema = record(pitfall);

export function pitfallsOf(language: Language): Pitfall[] {
  return language.memo(pitfallsOf, () => Object.values(language.data("pitfalls", schema)));
}

/** What a caller may know of a piece of new code, without the tree that has it. */
export interface Known {
  /** The nodes around it, innermost first. With these, only `node` and `child` cost a parse. */
  ancestors?(): Node[];
  isRepeated?: boolean;
}

/** The first pitfall with this fix that the code at `span` falls into. */
export function pitfallAt(
  view: View,
  span: Span,
  fix: Pitfall["fix"],
  known: Known = {},
): Pitfall | undefined {
  const { startIndex, endIndex } = span;
  const fits = (pattern: RegExp | undefined, start: number, end: number) =>
    pattern?.test(view.text.slice(Math.max(0, start), end)) ?? true;
  return pitfallsOf(view.language).find((each) =>
    each.fix === fix && (!each.repeated || known.isRepeated) &&
    fits(each.text, startIndex, endIndex) && fits(each.after, endIndex, endIndex + CONTEXT) &&
    fits(each.before, startIndex - CONTEXT, startIndex) && fitsTree(view, span, each, known)
  );
}

function fitsTree(view: View, span: Span, pitfall: Pitfall, known: Known): boolean {
  const { node, parent, inside, header, child } = pitfall;
  const isOwn = ({ startIndex, endIndex }: Node) =>
    startIndex === span.startIndex && endIndex === span.endIndex;
  const path = () => nodesAround(view, span);
  const first = (types: string[], nodes: Node[]) => nodes.find(({ type }) => types.includes(type));
  if (parent || inside) {
    const around = known.ancestors?.() ?? path().filter((each) => !isOwn(each));
    if (parent && !first(parent, around.slice(0, 1))) return false;
    const outer = inside && first(inside, around);
    if (inside && !outer) return false;
    // The new code comes after the start of a node around it, so that has not moved.
    const start = outer?.startIndex ?? 0;
    if (header && !header.test(view.text.slice(start, start + CONTEXT))) return false;
  }
  if (!node && !child) return true;
  const own = path().filter(isOwn);
  return (!node || !!first(node, own)) &&
    (!child || !!first(child, own.flatMap(({ children }) => children as Node[])));
}
