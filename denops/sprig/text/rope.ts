/** A string in pieces, so that an edit to a long text need not copy it. */

import { lastAtMost } from "./position.ts";

/** What a string and a `Rope` have in common. */
export interface Text {
  readonly length: number;
  slice(start: number, end: number): string;
  toString(): string;
}

/** Past this many pieces, one copy costs less than the searches. */
const MAX_PIECES = 2000;

/** Long text that shares most of itself with an older state. Copying megabytes would stall a key. */
export class Rope implements Text {
  readonly length: number = 0;
  readonly #pieces: string[];
  readonly #starts: number[] = [];

  constructor(pieces: string[]) {
    this.#pieces = pieces.length > MAX_PIECES ? [pieces.join("")] : pieces.filter(Boolean);
    for (const piece of this.#pieces) {
      this.#starts.push(this.length);
      this.length += piece.length;
    }
  }

  /** The text between two offsets, not copied. */
  pieces(start: number, end: number): string[] {
    const found: string[] = [];
    for (let at = Math.max(0, lastAtMost(this.#starts, start)); this.#starts[at] < end; at++) {
      const offset = this.#starts[at];
      found.push(this.#pieces[at].slice(Math.max(0, start - offset), end - offset));
    }
    return found;
  }

  slice(start: number, end: number): string {
    const pieces = this.pieces(start, end);
    return pieces.length === 1 ? pieces[0] : pieces.join("");
  }

  toString(): string {
    return this.slice(0, this.length);
  }
}
