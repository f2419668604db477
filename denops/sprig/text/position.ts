/** Positions and ranges in a text. */

/** Both count from 0, and `character` is in UTF-16 code units, as in LSP. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}

/** Where `text` ends if it starts at `start`. */
export function advance(start: Position, text: string): Position {
  const lastBreak = text.lastIndexOf("\n");
  if (lastBreak < 0) return { line: start.line, character: start.character + text.length };
  let line = start.line + 1;
  for (let at = text.indexOf("\n"); at < lastBreak; at = text.indexOf("\n", at + 1)) line++;
  return { line, character: text.length - lastBreak - 1 };
}

/** The blanks that `line` starts with. */
export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

/** The index of the last of the ascending `values` that is at most `value`, or -1. */
export function lastAtMost(values: ArrayLike<number>, value: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
