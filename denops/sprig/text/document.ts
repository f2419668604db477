/** The backend's copy of a buffer, and the limits on its size. */

import { advance, type Position, type Range } from "./position.ts";
import { separated, type Splice, spliced } from "./splice.ts";

/** Past this depth of nodes or of brackets, sprig stands down for a document. */
export const MAX_DEPTH = 2000;

export interface DocumentOptions {
  /** The folder of the project that it is in, if the editor names one. */
  root?: string;
  filetype: string;
  /** Absolute, or empty when there is no file. */
  path: string;
  shiftwidth: number;
  tabstop: number;
  expandtab: boolean;
  /** Configuration for this document alone, not yet validated. */
  config?: unknown;
}

/** Past these, sprig stands down for a document. */
export const MAX_CHARACTERS = 20_000_000;
export const MAX_LINES = 500_000;
const MAX_LINE_LENGTH = 100_000;

/** A buffer's text. It always has at least one line. */
export class Document {
  options: DocumentOptions;
  /** Rises with each change. */
  version = 0;
  #lines: string[] = [""];
  #characters = 0;
  #longLines = 0;
  #deepLines = 0;
  #observers = new Set<(splice: Splice) => void>();
  #companions = new Map<unknown, unknown>();

  constructor(lines: readonly string[], options: Partial<DocumentOptions> = {}) {
    this.options = {
      filetype: "",
      path: "",
      shiftwidth: 4,
      tabstop: 8,
      expandtab: true,
      ...options,
    };
    this.splice(0, 1, lines);
  }

  get lines(): readonly string[] {
    return this.#lines;
  }

  /** Empty outside the document. */
  line(index: number): string {
    return this.#lines[index] ?? "";
  }

  /** Why sprig is off for this text, as in "it has over 500,000 lines", if it is past a limit. */
  get excess(): string | undefined {
    const count = (n: number) => n.toLocaleString("en");
    if (this.#characters > MAX_CHARACTERS) return `it has over ${count(MAX_CHARACTERS)} characters`;
    if (this.#lines.length > MAX_LINES) return `it has over ${count(MAX_LINES)} lines`;
    if (this.#longLines > 0) return `a line has over ${count(MAX_LINE_LENGTH)} characters`;
    if (this.#deepLines > 0) return `it nests over ${MAX_DEPTH} deep`;
    return undefined;
  }

  /** The nearest position that is in the text. */
  clamp({ line, character }: Position): Position {
    const last = this.#lines.length - 1;
    if (line > last) return { line: last, character: this.#lines[last].length };
    if (line < 0) return { line: 0, character: 0 };
    return { line, character: Math.max(0, Math.min(character, this.#lines[line].length)) };
  }

  slice({ start, end }: Range): string {
    if (start.line === end.line) return this.line(start.line).slice(start.character, end.character);
    return [
      this.line(start.line).slice(start.character),
      ...this.#lines.slice(start.line + 1, end.line),
      this.line(end.line).slice(0, end.character),
    ].join("\n");
  }

  /** `indent` and `levels` more (or fewer) shiftwidths, in the document's tabs or spaces. */
  indented(indent: string, levels = 1): string {
    const { shiftwidth, tabstop, expandtab } = this.options;
    if (levels >= 0 && expandtab) return indent + " ".repeat(levels * shiftwidth);
    let width = 0;
    for (const blank of indent) width += blank === "\t" ? tabstop - width % tabstop : 1;
    width = Math.max(0, width + levels * shiftwidth);
    if (expandtab) return " ".repeat(width);
    return "\t".repeat(Math.floor(width / tabstop)) + " ".repeat(width % tabstop);
  }

  /** Replaces the lines from `start` up to, but without, `end`. */
  splice(start: number, end: number, lines: readonly string[]): void {
    if (lines.length === 0 && end - start >= this.#lines.length) lines = [""];
    let [first, last] = [0, lines.length];
    while (start < end && first < last && this.#lines[start] === lines[first]) start++, first++;
    while (start < end && first < last && this.#lines[end - 1] === lines[last - 1]) end--, last--;
    if (start === end && first === last) return;

    const [removed, added] = [this.#lines.slice(start, end), lines.slice(first, last)];
    for (const splice of separated({ start, removed, added })) this.#apply(splice);
  }

  /** Returns where the new text ends. */
  replace(range: Range, text: string): Position {
    const [start, end] = [this.clamp(range.start), this.clamp(range.end)];
    const whole = this.line(start.line).slice(0, start.character) + text +
      this.line(end.line).slice(end.character);
    this.splice(start.line, end.line + 1, whole.split("\n"));
    return advance(start, text);
  }

  /** Calls `observer` after each change. Returns the way to stop. */
  observe(observer: (splice: Splice) => void): () => void {
    this.#observers.add(observer);
    return () => this.#observers.delete(observer);
  }

  /**
   * What a feature keeps about this document, such as an index, made on first use.
   * If it has a `dispose` method, that is called when the document closes.
   */
  companion<T>(key: unknown, create: () => T): T {
    if (!this.#companions.has(key)) this.#companions.set(key, create());
    return this.#companions.get(key) as T;
  }

  /** Drops every companion. */
  close(): void {
    for (const companion of this.#companions.values()) {
      (companion as { dispose?(): void } | undefined)?.dispose?.();
    }
    this.#companions.clear();
    this.#observers.clear();
  }

  #apply(splice: Splice): void {
    const { start, removed, added } = splice;
    this.#lines = spliced(this.#lines, start, start + removed.length, added);
    this.#tally(removed, -1);
    this.#tally(added, 1);
    this.version++;
    for (const observer of this.#observers) observer(splice);
  }

  #tally(lines: readonly string[], sign: number): void {
    for (const line of lines) {
      this.#characters += sign * line.length;
      if (line.length > MAX_LINE_LENGTH) this.#longLines += sign;
      else if (line.length > MAX_DEPTH && nestsTooDeep(line)) this.#deepLines += sign;
    }
  }
}

/** Known without a parse, since queries take seconds on such a tree. */
function nestsTooDeep(line: string): boolean {
  let depth = 0;
  for (const char of line) {
    if ("([{".includes(char) && ++depth > MAX_DEPTH) return true;
    if (")]}".includes(char)) depth--;
  }
  return false;
}
