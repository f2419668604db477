/** The facts that say how a language writes its constructs. They are snippets, and a tab is one level. */

import { boolean, list, object, oneOf, optional, regex, string } from "../base/schema.ts";

/** An action that needs a form is absent from a language that lacks it. */
export const forms = object({
  /** The pieces of a chain, which are written one after the other, with `$condition` and `$body`. */
  if: string(),
  else_if: string(),
  else: string(),
  end: string(),
  /** Statements that leave a function, a turn of a loop, and the others if `return` does not. */
  return: string(),
  continue: string(),
  leave_lambda: string(),
  leave_generator: string(),
  /** Shorter forms for `$exit` if `$condition` fails, and if it holds. */
  guard: string(),
  negated_guard: string(),
  and: string("&&"),
  or: string("||"),
});

export const switchForms = object({
  /** With `$value`, and `$cases` on a line of its own. */
  form: string(),
  /** A switch whose labels are conditions. */
  without_value: string(),
  /** With `$label` and `$body`. */
  case: string(),
  default: string(),
  /** What a case with nothing to do must hold. */
  empty: string(),
  /** The pieces of a chain of conditions, if the language's `if` makes none: Elixir's `cond`. */
  chain: optional(object({ if: string(), else_if: string(), else: string(), end: string() })),
  /** What stands between two labels of one case. Without it a case has only one. */
  separator: string(),
  /** What keeps a case from running on into the next. */
  break: string(),
  /** The roles of the jumps that a switch takes for its own. */
  captures: list(string()),
  /** The comparison that it makes. */
  equals: string("=="),
  /** A pattern for the labels that it compares in just that way. */
  labels: regex(),
  /** A pattern for the types that its value may have, and whether the type must be known. */
  types: optional(regex()),
  needs_type: boolean(false),
  /** Whether it must cover every value. */
  needs_default: boolean(false),
});

export const interpolation = object({
  /** The marks around the string, and around an expression in it. They are plain text. */
  open: string(),
  close: string(),
  hole: list(string(), ["{", "}"]),
  /** Whether a plain brace is written twice. */
  doubles_braces: boolean(false),
  /** The mark before a name that needs no brackets, as in `$name`. */
  short: string(),
  /** Whether that mark is written twice as plain text, which a string without the prefix does not do. */
  doubles_short: boolean(false),
  /** A pattern for the expressions that can be interpolated. */
  fits: regex(""),
  /** The operator that joins strings, and when it makes a string of another value. */
  operator: string("+"),
  converts: oneOf("never", "beside_string", "after_string", "always"),
  /** What makes a string of `$value`, where the operator does not. */
  conversion: string(),
  /** Whether other types, such as paths, commonly have the operator with a string on their right. */
  needs_string_first: boolean(false),
  /** Whether the operator takes values that read otherwise in a string, as Swift's `String!` does. */
  needs_types: boolean(false),
});
