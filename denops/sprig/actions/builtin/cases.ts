/** The built-in formats of a name, and how a name falls into words. */

import { splitName } from "../../text/words.ts";

export interface Case {
  matches(name: string): boolean;
  /** A word in capitals is an acronym. */
  apply(words: string[]): string;
}

const lower = (word: string) => word.toLowerCase();
const capital = (word: string) => word.replace(/^./u, (first) => first.toUpperCase());
const format = (pattern: RegExp, apply: Case["apply"]): Case => ({
  matches: (name) => pattern.test(name),
  apply,
});

export const CASES: Record<string, Case> = {
  snake_case: format(/^[^\p{Lu}.-]+$/u, (words) => words.map(lower).join("_")),
  pascal_case: format(/^\p{Lu}[^_.-]*\p{Ll}[^_.-]*$/u, (words) => words.map(capital).join("")),
  screaming_snake_case: format(/^[^\p{Ll}.-]+$/u, (words) => words.join("_").toUpperCase()),
  camel_case: format(
    /^\p{Ll}[^_.-]*$/u,
    ([first, ...rest]) => lower(first) + rest.map(capital).join(""),
  ),
  kebab_case: format(/^[^\p{Lu}_.]+$/u, (words) => words.map(lower).join("-")),
  dot_case: format(/^[^\p{Lu}_-]+$/u, (words) => words.map(lower).join(".")),
};

export const CASE_NAMES: string[] = Object.keys(CASES);
export const DEFAULT_CASES: string[] = CASE_NAMES.slice(0, 4);

/** In small letters, but for the acronyms of a name that has small letters too. */
export function wordsOf(name: string): string[] {
  const isAcronym = (word: string) => /\p{Ll}/u.test(name) && /\p{Lu}.*\p{Lu}/u.test(word);
  return splitName(name).map((word) => isAcronym(word) ? word : lower(word));
}
