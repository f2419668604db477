/** `sprig-postfix.json`: a language's templates, and what their variables need to know of it. */

import { factAliases, factsOf, type LanguageFacts } from "../analysis/facts.ts";
import {
  asTable,
  isTable,
  list,
  object,
  type Parsed,
  pattern,
  record,
  string,
} from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { importRules } from "./imports.ts";
import { type Entries, entries, type PostfixTemplate, withBodyOf } from "./template.ts";

const schema = object({
  templates: entries,
  ...factAliases("postfix"),
  /** The keywords that can be part of an expression. */
  expression_words: list(string()),
  /** The body of `$count`, for a receiver of unknown type that does not read as a number. */
  length: string("$receiver"),
  imports: importRules,
  /**
   * From a pattern for a type to its zero value. The first that matches counts. A type that the file
   * defines is tried as what it is defined as, or as its form, such as `:integer`.
   */
  zero_values: record(string()),
  /** A pattern for the line that defines the type `%s`, whose group is what it is defined as. */
  type_definition: pattern(),
});

export type PostfixData = Parsed<typeof schema> & LanguageFacts;

/** With the language's facts. */
export function dataOf(language: Language): PostfixData {
  return language.memo(dataOf, () => ({
    ...language.data("postfix", schema),
    ...factsOf(language),
    templates: templatesOf(language),
  }));
}

/** A table in a later file changes the template of that name, whether or not that has variants. */
function templatesOf(language: Language): Entries {
  const all: Record<string, PostfixTemplate[]> = Object.create(null);
  for (const { data } of language.files("sprig-postfix.json")) {
    // The schema of the whole file has reported any faults.
    const own = entries.parse(data?.templates, "", () => {});
    for (const [name, variants] of Object.entries(own)) {
      const [under, [over]] = [all[name] ?? [], variants];
      const isChange = under.length > 0 && isTable(asTable(data!.templates)![name]);
      all[name] = !isChange
        ? variants
        : over.body === undefined
        ? under.map((each) => ({ ...each, ...over }))
        : [withBodyOf(over, under)];
    }
  }
  return all;
}
