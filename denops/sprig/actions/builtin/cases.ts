/** The built-in formats of a name, and how a name falls into words. */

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

/** After a small letter or a digit, or before the last capital of a run, unless a plural ends it. */
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/u;

/** In small letters, but for acronyms. Digits stay with the word that they follow. */
export function wordsOf(name: string): string[] {
  const pieces = name.split(/[_.-]/);
  if (!/\p{Ll}/u.test(name)) return pieces.map(lower);
  return pieces.flatMap((piece) => piece.split(HUMP))
    .map((word) => /\p{Lu}.*\p{Lu}/u.test(word) ? word : lower(word));
}
