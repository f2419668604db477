/** How a file is written where its language leaves a choice, by a vote of the nearest lines. */

import { merge } from "../base/merge.ts";
import { boolean, object, oneOf, optional, type Parsed, record } from "../base/schema.ts";
import { section } from "../config/section.ts";
import { forLanguage, type Place } from "../engine/place.ts";
import { indentOf } from "../text/position.ts";
import { factsOf } from "./facts.ts";

/** How many lines above and below are read at most. */
const REACH = 600;
/** The nearest this many votes decide. */
const QUORUM = 7;
/** A longer line is generated or minified, and has no vote. */
const MAX_LINE = 300;
/** As the weight of a vote against, it lets a tie go to the votes in favour. */
const TIE_IN_FAVOUR = 0.99;

const style = object({
  semicolons: optional(boolean(true)),
  braces: optional(oneOf("same_line", "own_line")),
  quotes: optional(oneOf("double", "single")),
});

export type Style = Parsed<typeof style>;

/** By filetype or `default`. What it sets overrides the vote. */
export const styleOption = section("style", record(style));

/** What the user has set for the language at `place`. */
export function styleAt(place: Place): Style {
  const styles = styleOption.of(place);
  return merge(styles.default ?? {}, forLanguage(place, styles)) as Style;
}

/**
 * The majority of the lines nearest to `row`, or nothing if they give none. `row` itself has no vote,
 * since it is being typed. A vote against counts `veto` times.
 */
export function poll(
  lines: readonly string[],
  row: number,
  vote: (row: number) => boolean | undefined,
  veto = 1,
): boolean | undefined {
  let [count, balance] = [0, 0];
  for (let step = 1; step <= 2 * REACH && count < QUORUM; step++) {
    const at = row + (step % 2 ? -(step + 1) / 2 : step / 2);
    if (at < 0 || at >= lines.length || lines[at].length > MAX_LINE) continue;
    const cast = vote(at);
    if (cast === undefined) continue;
    count++;
    balance += cast ? 1 : -veto;
  }
  return balance === 0 ? undefined : balance > 0;
}

/** Whether a line shows a habit, or nothing if it does not tell. */
type Vote = (line: string, next: string) => boolean | undefined;

/** The habits at a place that has a tree. Each is voted on when it is first read. */
export class Habits {
  readonly #results = new Map<Vote, boolean | undefined>();

  /** With `isTyping`, the cursor's line is unfinished, so what it lacks says nothing. */
  constructor(private readonly place: Place, private readonly isTyping = false) {}

  /** What ends a statement here. With no line to go by, new code has none and old code has one. */
  get terminator(): string {
    const { terminator, optional_terminator } = factsOf(this.place.tree!.language);
    const isWritten = !optional_terminator ||
      (styleAt(this.place).semicolons ?? this.#poll(endsInSemicolon) ?? !this.isTyping);
    return isWritten ? terminator : "";
  }

  /** Whether the `{` of a statement stands on a line of its own. */
  get bracesOnOwnLine(): boolean {
    const { braces } = styleAt(this.place);
    return factsOf(this.place.tree!.language).movable_braces &&
      (braces ? braces === "own_line" : this.#poll(opensBraceBelow) ?? false);
  }

  get singleQuotes(): boolean {
    const { quotes } = styleAt(this.place);
    return quotes ? quotes === "single" : this.#poll(hasSingleQuotes) ?? false;
  }

  /** A snippet that is written with `;` and with ` {` at the ends of lines, in these habits. */
  applied(body: string, keepsSemicolons = false): string {
    const { optional_terminator } = factsOf(this.place.tree!.language);
    if (optional_terminator && !keepsSemicolons && body.includes(";") && !this.terminator) {
      body = body.replace(/;(?=(?:\$0)?(?:\n|$))/g, "");
    }
    if (body.includes(" {\n") && this.bracesOnOwnLine) {
      body = body.replace(/^(\t*)\} (?=catch|else|finally)/gm, "$1}\n$1")
        .replace(/^(\t*)(\w.*) \{$/gm, "$1$2\n$1{");
    }
    return body;
  }

  #poll(vote: Vote): boolean | undefined {
    if (!this.#results.has(vote)) {
      const { document: { lines }, position: { line: row } } = this.place;
      const cast = (at: number) => vote(lines[at], lines[at + 1] ?? "");
      const result = poll(lines, row, cast, TIE_IN_FAVOUR);
      this.#results.set(vote, result ?? (this.isTyping ? cast(row) || undefined : cast(row)));
    }
    return this.#results.get(vote);
  }
}

const endsInSemicolon: Vote = (line, next) => {
  if (/^\s*(?:\/[/*]|\*|[@<])/.test(line)) return undefined;
  const code = line.replace(/\s\/\/.*/, "").trim();
  if (/;(?:\s*\})*$/.test(code)) return true;
  const isStatement = /^(?:return|import|throw|const|let|var)\b|^[^:]*[(=]|^\}\)$/.test(code);
  const goesOn = !/[\w)\]"'`]$/.test(code) || /^\s*[-+*/.?:&|)\]{>]/.test(next) ||
    indentOf(next).length > indentOf(line).length;
  return isStatement && !goesOn ? false : undefined;
};

/** Functions have no vote: many styles put only their braces on a line of their own. */
const opensBraceBelow: Vote = (line, next) => {
  if (!/^[\s}]*(?:if|else|for|foreach|while|switch|try)\b/.test(line)) return undefined;
  if (line.trimEnd().endsWith("{")) return false;
  return next.trimEnd() === indentOf(line) + "{" || undefined;
};

/** By the first string of the line. The `'` of "don't" opens none. */
const hasSingleQuotes: Vote = (line) => {
  const quote = /(?<!\w)'[^'"]*'|"[^'"]*"/.exec(line)?.[0][0];
  return quote === undefined ? undefined : quote === "'";
};
