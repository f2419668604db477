/** The tokenizer that the parsers of a search line share. */

import { SearchError, type Spot } from "./term.ts";

/** What may be typed at a place, for completion. */
export type Slot = "node" | "selector" | "stage" | "step" | { argumentOf: string; index: number };

/** The line ended where more was due. */
export class Unfinished extends SearchError {
  constructor(problem: string, at: Spot, readonly slot?: Slot) {
    super(problem, at);
  }
}

/** Reads a line from left to right. */
export class Scanner {
  offset = 0;

  constructor(readonly source: string) {}

  /** The next character that is not blank, or "" at the end. */
  peek(): string {
    this.take(/\s*/y);
    return this.source[this.offset] ?? "";
  }

  /** Where the next token starts. */
  spot(): Spot {
    this.peek();
    return { source: this.source, offset: this.offset };
  }

  /** What a sticky pattern matches right here, which is then passed. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.source)?.[0];
    this.offset += text?.length ?? 0;
    return text;
  }

  /** Likewise, after any blanks. */
  accept(pattern: RegExp): string | undefined {
    this.peek();
    return this.take(pattern);
  }

  /** Passes a quoted text, and gives what is between the quotes, with its escapes as written. */
  quoted(): string {
    const at = this.spot();
    const quote = this.source[at.offset];
    for (let end = at.offset + 1; end < this.source.length; end++) {
      if (this.source[end] === "\\" && quote === '"') end++;
      else if (this.source[end] === quote) {
        this.offset = end + 1;
        return this.source.slice(at.offset + 1, end);
      }
    }
    throw new Unfinished(`this ${quote} is never closed`, at);
  }

  /** The error for finding something else than `wanted` here. */
  expected(wanted: string, slot?: Slot): SearchError {
    const at = this.spot();
    const [found] = /^(?:\w{1,30}|[^])/u.exec(this.source.slice(at.offset, at.offset + 32)) ?? [];
    return found === undefined
      ? new Unfinished(`expected ${wanted}`, at, slot)
      : new SearchError(`expected ${wanted}, but found ${JSON.stringify(found)}`, at);
  }
}
