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
