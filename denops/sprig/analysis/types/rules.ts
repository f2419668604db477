/** `sprig-types.json`. docs/analysis.md describes it. */

import {
  boolean,
  custom,
  list,
  object,
  oneOf,
  optional,
  pattern,
  record,
  regex,
  string,
} from "../../base/schema.ts";
import type { Language } from "../../syntax/language.ts";

/** A regular expression that must match all of a text. */
const whole = () =>
  custom("a regular expression", /(?!)/d, (value, path, complain) => {
    const source = pattern().parse(value, path, complain);
    return source ? new RegExp(`^(?:${source})$`, "d") : undefined;
  });

const rulesSchema = object({
  /** By form, a pattern for a type's shape, which is its text with all brackets emptied. */
  forms: record(whole()),
  /** What says nothing of a type's form, such as `const` and `std::`. */
  qualifiers: pattern("(?!)"),
  /** Shapes whose group `inner` is the type, which may be null or is referred to. */
  nullable: whole(),
  reference: whole(),
  /** What is written in place of a type, such as `var`. */
  inferred: whole(),
  /** The brackets around a generic type's arguments. */
  generics: oneOf("<>", "[]"),
  /** Whether only empty brackets make an array's type. */
  empty_brackets: boolean(false),
  /** The names for the type whose body one is in. */
  self: list(string()),
  /** Whether a tuple's members can have names before their types, as Go's results can. */
  named_parts: boolean(false),
  /** Whether a variable takes the type of whatever is assigned to it. */
  dynamic: boolean(false),
  /** By forms or kinds, and then by operations or members, the type that each gives. */
  operations: record(record(string())),
  /** By the names of built-in functions, their results. */
  functions: record(string()),
  /**
   * Patterns for a server's hover, whose group is the `type`, or a function's `result`
   * or `awaited` result. The first match stands.
   */
  hover: list(pattern()),
  /** A pattern for the hover on a named type's definition, whose group `type` is what it is. */
  definition: optional(regex()),
  /** By form, names that only such a type has all of. `|` parts alternatives. */
  signs: record(string()),
});

export const typeRules = (language: Language) => language.data("types", rulesSchema);

/** The value whose key lists `word`, as "array string" lists "string". */
export function listed<T>(table: Record<string, T>, word: string | undefined): T[] {
  return Object.keys(table).filter((key) => key.split(" ").includes(word!)).map((key) =>
    table[key]
  );
}
