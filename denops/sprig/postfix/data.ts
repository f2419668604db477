/** `sprig-postfix.json`: a language's templates, and what their variables need to know of it. */

import { factAliases, factsOf, type LanguageFacts } from "../analysis/facts.ts";
import { list, object, type Parsed, pattern, record, string } from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { entries } from "./template.ts";

const schema = object({
  templates: entries,
  ...factAliases("postfix"),
  /** The keywords that can be part of an expression. */
  expression_words: list(string()),
  /** The body of `$count`, for a receiver that is not a number itself. */
  length: string("$receiver"),
  /** From a pattern for a type to its zero value. The first that matches counts. */
  zero_values: record(string()),
  /** A pattern for the line that defines the type `%s`, whose group is what it is defined as. */
  type_definition: pattern(),
});

export type PostfixData = Parsed<typeof schema> & LanguageFacts;

/** With the language's facts. */
export function dataOf(language: Language): PostfixData {
  const read = () => ({ ...language.data("postfix", schema), ...factsOf(language) });
  return language.memo(dataOf, read);
}
