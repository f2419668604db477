/**
 * `sprig-variables.scm` and `.json`: what moving an expression or a statement must respect, beyond
 * the roles. docs/analysis.md describes both.
 */

import {
  boolean,
  integer,
  object,
  optional,
  type Parsed,
  pattern,
  record,
  regex,
  string,
} from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { covers } from "../syntax/nodes.ts";
import type { Match, Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";

/** How a function gives back one value, or several. `$name` and `$type` are then lists. */
const giving = object({
  /** `$result` in its definition. */
  result: string(),
  /** Its last statement. */
  give: string("return $name;"),
  /** Statements that take the result of `$call`, in new variables or in old ones. */
  declare: string(),
  declare_mutable: string(),
  assign: string(),
});

const schema = object({
  /** A snippet that declares `$name` with `$value`. Without it the language has none of this. */
  declaration: string(),
  /** The same without a value, in a language whose variables must be declared. */
  local: string(),
  /** What stands for `$type` in a declaration, and in a signature, where the file does not tell it. */
  unknown_type: string(),
  parameter_type: string("TYPE"),
  /** Whether `$type` in a declaration is the value's type, where that is known. */
  writes_types: boolean(false),
  /** A type that stands for the value's own, such as `var`. */
  inferred: optional(regex()),
  /** The types to which a declaration may convert a value, and a snippet that does so itself. */
  converting: optional(regex()),
  cast: string(),
  /** What starts each variable's name, as `$` does in PHP. */
  sigil: string(),
  /** What is called, if the call changes nothing and gives one value, such as `len`. */
  pure: optional(regex()),
  /** A pattern for the line that makes reading the member `$name` a call. */
  getter: pattern(),
  /** A pattern for a definition of `$name` whose arguments are not simply evaluated before the call. */
  macro: pattern(),

  /** Whether a compiler checks types, and whether every path gives a value. */
  typed: boolean(false),
  /** Whether an assignment may copy a whole structure, and not just refer to it. */
  copies: boolean(false),
  /** Whether a variable can be read before it is given a value. */
  default_values: boolean(false),
  /** Whether a block's last expression is its value. */
  implicit_result: boolean(false),
  /** Whether `this` or `self` is a keyword, and so cannot be passed under that name. */
  implicit_self: boolean(false),
  /** Whether the variables at the top of a file are its own, unless they are `@exported`. */
  private_files: boolean(false),
  /** Whether a call's several results are no value by themselves, as in Go. */
  several_results: boolean(false),
  /** Whether a pointer to a variable can outlive it. */
  dangling: boolean(false),
  /** Whether an argument that a function changes in place can be returned, and assigned back. */
  returns_changed: boolean(false),

  /** Whether a test or an assignment gives a variable a narrower type than it was declared with. */
  narrows: boolean(false),
  /** Whether it is an error to declare a variable mutable and never change it. */
  must_mutate: boolean(false),

  /** The forms of a new function, by the `form` of a `@host`. "function" is for the top of the file. */
  functions: record(object({
    definition: string(),
    /** The definition of one that awaits, where `$async` is not enough. */
    async_definition: string(),
    call: string("$name($arguments)"),
    above: boolean(false),
    /** Whether it takes the host's `@receiver` as its first parameter. */
    receiver: boolean(false),
  })),
  function_name: string("extracted"),
  /** Between two functions at the top of a file. */
  blank_lines: integer(1),
  /** The ways to pass a variable: "value", and where the language has them the others. */
  passing: record(object({
    parameter: string("$name"),
    argument: string("$name"),
    /** A first statement of the body. `$fresh` is a name that is not in use. */
    local: string(),
  })),
  /** A call as a statement, `$result` for a function that gives nothing, and what awaits a call. */
  call: string("$call;"),
  no_result: string(),
  await: string(),
  /** If the code has a `@propagates`: what goes before the call, and `$throws` in the definition. */
  try: string(),
  throws: string(),
  one: giving,
  several: giving,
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
