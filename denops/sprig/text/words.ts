/** Finds the name at the end of a text, and splits a name into its words. */

/** The last two units of a string are looked at together, because they may be one character. */
const ENDS_IN_WORD = /[\p{L}\p{N}\p{M}_]$/u;

/** The name that `text` ends in. `extra` are its characters besides letters, digits and `_`. */
export function trailingWord(text: string, extra = ""): string {
  let start = text.length;
  while (start > 0) {
    const last = ENDS_IN_WORD.exec(text.slice(Math.max(0, start - 2), start))?.[0];
    if (!last && !extra.includes(text[start - 1])) break;
    start -= last?.length ?? 1;
  }
  return text.slice(start);
}

/** After a small letter or a digit, or before the last capital of a run, unless a plural ends it. */
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/u;

/**
 * The words of a name, as they are written: `parseHTMLTags` has `parse`, `HTML` and `Tags`. Digits
 * stay with the word that they follow, and two separators in a row have an empty word between them.
 */
export function splitName(name: string, separator = /[_.-]/): string[] {
  const pieces = name.split(separator);
  return /\p{Ll}/u.test(name) ? pieces.flatMap((piece) => piece.split(HUMP)) : pieces;
}

/** `text` as a regular expression that matches only it, also in `[…]` and with the flag `u`. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replaceAll("-", "\\x2d");
}
