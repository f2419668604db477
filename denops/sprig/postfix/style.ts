/** Makes a body follow the habits of the lines around it: semicolons, and where a brace opens. */

import { indentOf } from "../text/position.ts";
import type { Data } from "./data.ts";

const REACH = 500;
/** The nearest this many votes decide. */
const QUORUM = 9;
const MAX_LINE = 300;

/** 1 for, -1 against, and 0 from a line that says nothing. */
type Vote = (line: string, next: string) => number;

export class Style {
  readonly #habits = new Map<Vote, boolean>();

  constructor(
    private readonly data: Data,
    private readonly lines: readonly string[],
    private readonly row: number,
  ) {}

  /** `isTerminated` if the user has typed the statement's own `;`. */
  applied(body: string, isTerminated: boolean): string {
    const { optional_terminator, movable_braces } = this.data;
    if (optional_terminator && !isTerminated && body.includes(";") && !this.#has(semicolons)) {
      body = body.replace(/;(?=(?:\$0)?(?:\n|$))/g, "");
    }
    if (movable_braces && body.includes(" {\n") && this.#has(bracesBelow)) {
      body = body.replace(/^(\t*)\} (?=catch|else|finally)/gm, "$1}\n$1")
        .replace(/^(\t*)(\w.*) \{$/gm, "$1$2\n$1{");
    }
    return body;
  }

  #has(vote: Vote): boolean {
    if (this.#habits.has(vote)) return this.#habits.get(vote)!;
    let [votes, balance] = [0, 0];
    for (let step = 1; step <= 2 * REACH && votes < QUORUM; step++) {
      const at = this.row + (step % 2 ? -(step + 1) / 2 : step / 2);
      const line = this.lines[at];
      const cast = line && line.length <= MAX_LINE ? vote(line, this.lines[at + 1] ?? "") : 0;
      votes += Math.abs(cast);
      balance += cast;
    }
    this.#habits.set(vote, votes > 0 && balance >= 0);
    return this.#habits.get(vote)!;
  }
}

const semicolons: Vote = (line, next) => {
  if (/^\s*(?:\/[/*]|\*|[@<])/.test(line)) return 0;
  const code = line.replace(/\s\/\/.*/, "").trim();
  if (/;(?:\s*\})*$/.test(code)) return 1;
  const isStatement = /^(?:return|import|throw|const|let|var)\b|^[^:]*[(=]|^\}\)$/.test(code);
  const goesOn = !/[\w)\]"'`]$/.test(code) || /^\s*[-+*/.?:&|)\]{>]/.test(next) ||
    indentOf(next).length > indentOf(line).length;
  return isStatement && !goesOn ? -1 : 0;
};

/** Functions have no vote: many styles put only their braces on a line of their own. */
const bracesBelow: Vote = (line, next) => {
  if (!/^\s*(?:if|for|foreach|while|switch|try)\b/.test(line)) return 0;
  return line.trimEnd().endsWith("{") ? -1 : Number(next.trimEnd() === indentOf(line) + "{");
};
