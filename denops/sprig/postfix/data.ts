/** `sprig-postfix.json`: a language's templates, and what their variables need to know of it. */

import {
  boolean,
  list,
  object,
  oneOf,
  type Parsed,
  pattern,
  record,
  string,
} from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { entries } from "./template.ts";

const schema = object({
  templates: entries,
  /** What ends a statement, where the end of its line does not. */
  terminator: string(";"),
  /** Whether a body's `;` is dropped in a file that does without. */
  optional_terminator: boolean(false),
  /** Whether a body's `{` moves to a line of its own in a file that puts it there. */
  movable_braces: boolean(false),
  /** The words that no variable can be called, with blanks between them. */
  reserved: string(),
  /** The keywords that can be part of an expression. */
  expression_words: list(string()),
  /** The body of `$negated`, for a receiver that has no simpler opposite. */
  negation: string("!$receiver"),
  /** Pairs of comparisons, each of which is the other's negation. */
  opposites: list(list(string()), [["==", "!="]]),
  /** The body of `$count`, for a receiver that is not a number itself. */
  length: string("$receiver"),
  /** How a name of several words is written. */
  case: oneOf("camel", "snake"),
  /** From a pattern for a type to its zero value. The first that matches counts. */
  zero_values: record(string()),
  /** A pattern for the line that defines the type `%s`, whose group is what it is defined as. */
  type_definition: pattern(),
});

export type Data = Parsed<typeof schema>;

export const dataOf = (language: Language): Data => language.data("postfix", schema);
