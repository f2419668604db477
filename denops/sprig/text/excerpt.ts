/** Maps positions and edits between embedded code and the document that holds it. */

import type { Document } from "./document.ts";
import type { Edit, Replacement } from "./edit.ts";
import { comparePositions, indentOf, type Position, type Range } from "./position.ts";

const isBlank = (text: string) => text.trim() === "";

/**
 * A range of a document as a text of its own. Its lines lose the margin that they share, such as
 * the indentation of a list or the `> ` of a quotation, and new lines get that margin back.
 */
export class Excerpt {
  readonly lines: string[] = [];
  readonly #range: Range;
  readonly #margin: string;
  /** How much of each line was left out at its start. */
  readonly #cut: number[] = [];

  constructor(host: Document, { start, end }: Range) {
    // What stands before a closing fence or tag on its own line belongs to the host.
    if (end.line > start.line && /^[\s>]*$/.test(host.line(end.line).slice(0, end.character))) {
      end = { line: end.line - 1, character: host.line(end.line - 1).length };
    }
    this.#range = { start, end };
    const rows = host.lines.slice(start.line, end.line + 1);
    rows[rows.length - 1] = rows.at(-1)!.slice(0, end.character);

    const lead = rows[0].slice(0, start.character);
    let margin = /^[\s>]*$/.test(lead) ? lead : indentOf(lead);
    for (const row of rows.slice(1)) {
      if (isBlank(row) || row === margin.trimEnd()) continue;
      while (!row.startsWith(margin)) margin = margin.slice(0, -1);
    }
    this.#margin = margin;
    rows.forEach((row, index) => {
      const cut = index === 0
        ? lead.length
        : isBlank(row)
        ? 0
        : Math.min(margin.length, row.length);
      this.#cut.push(cut);
      this.lines.push(row.slice(cut));
    });
  }

  has(position: Position): boolean {
    const { start, end } = this.#range;
    return comparePositions(start, position) <= 0 && comparePositions(position, end) <= 0 &&
      position.character >= this.#cut[position.line - start.line];
  }

  fromHost({ line, character }: Position): Position {
    line -= this.#range.start.line;
    return { line, character: character - this.#cut[line] };
  }

  toHostPosition({ line, character }: Position): Position {
    if (line >= this.lines.length) return this.#range.end;
    return { line: line + this.#range.start.line, character: character + this.#cut[line] };
  }

  toHost(edit: Edit): Edit {
    const marks = [edit.cursor, ...(edit.stops ?? []).map(({ start }) => start)];
    const { range, text, shift } = this.#indent(edit, marks);
    return {
      range,
      text,
      cursor: edit.cursor === undefined ? undefined : shift(edit.cursor),
      stops: edit.stops?.map((stop) => ({
        ...stop,
        start: shift(stop.start),
        end: shift(stop.end),
      })),
      also: edit.also?.map((change) => {
        const { range, text } = this.#indent(change, []);
        return { range, text };
      }),
    };
  }

  /** A blank line gets no trailing blanks, unless one of `marks`, where typing goes on, is in it. */
  #indent(
    { range, text }: Replacement,
    marks: (number | undefined)[],
  ): Replacement & { shift(offset: number): number } {
    const insertions: [offset: number, length: number][] = [];
    const endsOnBlank = range.end.line > 0 && this.#cut[range.end.line] === 0;
    const indented = text.replace(/\n([^\n]*)/g, (whole, line: string, at: number) => {
      const end = at + whole.length;
      const goesOn = end === text.length && !endsOnBlank;
      const isMarked = marks.some((mark) => mark !== undefined && at < mark && mark <= end);
      const isBare = isBlank(line) && !goesOn && !isMarked;
      const margin = isBare && (line === "" || isBlank(this.#margin))
        ? this.#margin.trimEnd()
        : this.#margin;
      insertions.push([at, margin.length]);
      return "\n" + margin + line;
    });
    return {
      range: { start: this.toHostPosition(range.start), end: this.toHostPosition(range.end) },
      text: indented,
      shift: (offset) => insertions.reduce((sum, [at, n]) => at < offset ? sum + n : sum, offset),
    };
  }
}
