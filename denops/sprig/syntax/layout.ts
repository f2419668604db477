import { lastAtMost, type Position } from "../text/position.ts";

/** How the offsets of a view's text relate to positions in the document. */
export interface Layout {
  offset(position: Position): number;
  /** Where text was taken out at `offset`, `side` chooses the start or the end of that text. */
  position(offset: number, side: "start" | "end"): Position;
  /** Whether no line of the document is left out between two offsets. */
  intact(start: number, end: number): boolean;
}

/** Replaces the text between two offsets of a view. */
export interface Change {
  startIndex: number;
  endIndex: number;
  text: string;
}

/** `text` after `changes`, which are in order. */
export function changedText(text: string, changes: readonly Change[]): string {
  let [result, from] = ["", 0];
  for (const change of changes) {
    result += text.slice(from, change.startIndex) + change.text;
    from = change.endIndex;
  }
  return result + text.slice(from);
}

/** The offset of each line, and of the end, when each line ends in a line break. */
export function lineStarts(lines: readonly string[]): Int32Array {
  const starts = new Int32Array(lines.length + 1);
  for (let row = 0; row < lines.length; row++) {
    starts[row + 1] = starts[row] + lines[row].length + 1;
  }
  return starts;
}

/** Whole lines of a document: those numbered in `rows`, or else all of them. */
export function linesLayout(starts: Int32Array, rows?: readonly number[]): Layout {
  const last = starts.length - 2;
  const rowAt = (offset: number) => Math.max(0, Math.min(lastAtMost(starts, offset), last));
  const length = (row: number) => starts[row + 1] - starts[row] - 1;
  return {
    offset({ line, character }) {
      const row = rows ? lastAtMost(rows, line) : Math.min(line, last);
      if (row < 0) return 0;
      const kept = (rows ? rows[row] : row) === line;
      return starts[row] + (kept ? Math.min(character, length(row)) : length(row));
    },
    position(offset) {
      const row = rowAt(offset);
      return {
        line: rows ? rows[row] : row,
        character: Math.min(offset - starts[row], length(row)),
      };
    },
    intact(start, end) {
      const [first, final] = [rowAt(start), rowAt(end)];
      return !rows || rows[final] - rows[first] === final - first;
    },
  };
}

/** Where `offset` is after `changes`, which are in order. It stays before text inserted at it. */
function forward(changes: readonly Change[], offset: number): number {
  let shift = 0;
  for (const { startIndex, endIndex, text } of changes) {
    if (offset <= startIndex) break;
    if (offset < endIndex) return startIndex + shift;
    shift += text.length - (endIndex - startIndex);
  }
  return offset + shift;
}

/** Where `offset` was before `changes`. Inside new text, it is an end of what that replaced. */
export function backward(
  changes: readonly Change[],
  offset: number,
  side: "start" | "end",
): number {
  for (const { startIndex, endIndex, text } of changes) {
    if (offset < startIndex || offset === startIndex && (side === "start" || text)) break;
    if (offset < startIndex + text.length) return side === "start" ? startIndex : endIndex;
    offset -= text.length - (endIndex - startIndex);
  }
  return offset;
}

export function changedLayout(under: Layout, changes: readonly Change[]): Layout {
  return {
    offset: (position) => forward(changes, under.offset(position)),
    position: (offset, side) => under.position(backward(changes, offset, side), side),
    intact: (start, end) =>
      under.intact(backward(changes, start, "end"), backward(changes, end, "start")),
  };
}
