/** Which features each folder of queries/ gives its language. */

import { join } from "node:path";
import { factsOf } from "../../denops/sprig/analysis/facts.ts";
import { dataOf } from "../../denops/sprig/postfix/data.ts";
import type { Language } from "../../denops/sprig/syntax/language.ts";
import { ROOT } from "../../scripts/shell.ts";

export const FOLDERS = [...Deno.readDirSync(join(ROOT, "queries"))].map(({ name }) => name).sort();

export const has = (language: Language, file: string) => language.files(`sprig-${file}`).length > 0;

/** Without compiling the query. */
export const captures = (language: Language, query: string, name: string) =>
  language.files(`sprig-${query}.scm`).some(({ text }) => new RegExp(`@${name}\\b`).test(text));

export const templateCount = (language: Language) =>
  Object.values(dataOf(language).templates).filter((variants) => variants.length > 0).length;

/** By the heading of its column. */
export const FEATURES: Record<string, (language: Language) => boolean | number> = {
  "Symbols": (language) => has(language, "locals.scm"),
  "Keywords": (language) => has(language, "words.json"),
  "Templates": templateCount,
  "Types": (language) => has(language, "types.scm"),
  "Punctuation": (language) => has(language, "punctuation.scm"),
  "Split, join": (language) => has(language, "splitjoin.json"),
  "Token actions": (language) => has(language, "actions.json"),
  "`invert_if`": (language) => captures(language, "roles", "if"),
  "Refactorings": (language) => has(language, "roles.scm") && factsOf(language).forms.if !== "",
  "Variables": (language) => has(language, "references.scm") && has(language, "variables.json"),
};
