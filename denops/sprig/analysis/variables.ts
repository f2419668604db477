/**
 * `sprig-variables.scm` and `.json`: what moving an expression or a statement must respect, beyond
 * the roles. docs/analysis.md describes both.
 */

import { boolean, object, optional, type Parsed, pattern, regex, string } from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { covers } from "../syntax/nodes.ts";
import type { Match, Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";

const schema = object({
  /** A snippet that declares `$name` with `$value`, and with `$type` if it needs one. */
  declaration: string(),
  /** What stands for `$type` where the file does not tell it. */
  unknown_type: string(),
  /** What starts each variable's name, as `$` does in PHP. */
  sigil: string(),
  /** What is called, if the call changes nothing and gives one value, such as `len`. */
  pure: optional(regex()),
  /** Whether a name that is no variable is a call, as in Ruby. */
  bare_calls: boolean(false),
  /** A pattern for the start of a line that defines a macro, up to its name. */
  macro: pattern(),
});

export type VariableRules = Parsed<typeof schema>;

export const variableRules = (language: Language) => language.data("variables", schema);

export interface Trait {
  name: string;
  node: Node;
  settings: Match["settings"];
}

/** The captures of the patterns that touch `span`. */
export function traitsNear(view: View, span: Span): Trait[] {
  const matches = view.language.query("variables")?.matches(view.root, { within: span }) ?? [];
  return matches.flatMap(({ captures, settings }) =>
    captures.map((each) => ({ ...each, settings }))
  );
}

/** The traits of `node` itself. */
export function traitsOf(view: View, node: Node): Trait[] {
  return traitsNear(view, { startIndex: node.startIndex, endIndex: node.startIndex })
    .filter((trait) => trait.node.id === node.id);
}

export function hasTrait(view: View, node: Node, ...names: string[]): boolean {
  return traitsOf(view, node).some(({ name }) => names.includes(name));
}

/** The traits with one of these names that lie within `span`. */
export function traitsIn(view: View, span: Span, ...names: string[]): Trait[] {
  return traitsNear(view, span).filter(({ name, node }) =>
    names.includes(name) && covers(span, node)
  );
}
