/** `sprig-actions.json`: the nodes that a language binds, and what its actions must know of it. */

import { factAliases, factsOf, type LanguageFacts } from "../analysis/facts.ts";
import {
  boolean,
  list,
  object,
  oneOf,
  optional,
  type Parsed,
  pattern,
  record,
  string,
} from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { rules } from "./rule_format.ts";

const strings = list(string());

const quoteStyle = object({
  open: string(),
  /** The default is `open`. */
  close: optional(string()),
  /**
   * "full": a backslash starts an escape. "minimal": only before a backslash or the quote.
   * "doubled": the quote is written twice. "entities": as in HTML. "none": nothing is escaped.
   * "long": likewise, but `=` may pad the brackets, and a first line break does not count.
   */
  escapes: oneOf("full", "minimal", "doubled", "entities", "none", "long"),
  /** A pattern for what a backslash escapes, where before anything else it is only a backslash. */
  sequences: optional(pattern()),
  /** A pattern for text that starts an interpolation. */
  interpolation: optional(pattern()),
  multiline: boolean(false),
  /** A string can leave this style, but gets it only if `actions.quotes` names it. */
  on_request: boolean(false),
});

export type QuoteStyle = Parsed<typeof quoteStyle>;

const schema = object({
  /** Node types, by action. */
  bindings: record(strings),
  /** By the name of a built-in action: rules that do its work in this language. */
  rules,
  ...factAliases("actions"),
  /** Pairs, here and in `operators`. A word that is in two goes by the first. */
  booleans: list(strings, [["true", "false"]]),
  operators: list(strings),
  /** Nodes that hold tokens which the grammar does not parse, such as a macro's arguments. */
  token_trees: strings,
  digit_separator: string("_"),
  /** Each is a cycle of styles. A string goes round the first that has its quotes. */
  quotes: list(list(quoteStyle)),
  /** The cycle for a string whose parent has this type, in place of `quotes`. */
  quotes_in: record(list(quoteStyle)),
  /** A pattern for the prefixes under which a backslash escapes nothing. */
  raw_prefix: optional(pattern()),
  /** Whether a string in an interpolation must do without the outer quote and backslashes. */
  flat_interpolation: boolean(false),
  braces: object({
    block: string("block"),
    /** What cannot be a body without braces. */
    declarations: strings,
    /** A pattern for a statement that may expand to several. */
    macro: optional(pattern()),
    /** Whether the brace of a member goes on a line of its own. */
    own_line: boolean(false),
    /** Bodies that cannot take braces. */
    others: strings,
    /** Whether a body is an expression, so that `else` must stay on its last line. */
    expressions: boolean(false),
    /** What must follow a body that has no braces. */
    separator: string(),
    /** Whether a body without braces has no `;` before an `else`, as in Zig's `if (a) b() else c();`. */
    bare_before_else: boolean(false),
  }),
  arrow: object({
    /** Bodies for which only the types tell whether the function returns their value. */
    ambiguous: strings,
    /** Patterns for the text before such a lambda, where that tells. */
    void: optional(pattern()),
    value: optional(pattern()),
    /** A pattern for the type of a member that returns nothing, after any `async`. */
    void_member: optional(pattern()),
    /** Whether the long form must list the variables that it captures. */
    captures: boolean(false),
    /** Whether a block's last expression is its value. */
    tail: boolean(false),
  }),
  ternary: object({
    /** The node type of a ternary. It is read only if the language has no `sprig-roles.scm`. */
    node: string(),
    /** Both forms, with `{condition}`, `{consequence}` and `{alternative}`. A tab is one level. */
    form: string(),
    branches: strings,
    /** Whether an `if` has a value. */
    expressions: boolean(false),
    /** Whether `=` evaluates its value before its target. */
    value_first: boolean(false),
    /** Whether the type of its value chooses what `+=` does, such as adding one item or a list. */
    overloaded_compound: boolean(false),
    /** Node types and operators that get parentheses as each part, whether or not they need them. */
    loose_condition: strings,
    loose_consequence: strings,
    loose_alternative: strings,
  }),
});

export type ActionData = Parsed<typeof schema> & LanguageFacts;

/** With the language's facts. */
export function actionData(language: Language): ActionData {
  const read = () => ({ ...language.data("actions", schema), ...factsOf(language) });
  return language.memo(actionData, read);
}
