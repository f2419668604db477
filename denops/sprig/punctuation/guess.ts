/** A mark that Enter or Space has guessed at, and what the next few characters make of it. */

import type { Document } from "../text/document.ts";
import type { Splice } from "../text/splice.ts";
import type { Replacement } from "../text/edit.ts";
import { indentOf, type Position } from "../text/position.ts";
import type { Verdict } from "./decide.ts";
import { areHalvesOfOneText, continues, mask } from "./nesting.ts";
import type { PunctuationRules } from "./rules.ts";

/** Text that has not yet shown what its first token is: `-` may become `->`, and `an` `and`. */
const UNSETTLED = /^(?:[^\w\s]*|\.?\w+[ "']?)$/;
const ONLY_OPERATORS = /^[-+*/%&|^<>!~:.?]+$/;

/** Whether a change is more than typing on below `line` and the `gap` lines after it. */
export function isBeyondTyping({ start, removed, added }: Splice, line: number, gap = 0): boolean {
  return start < line || start > line + gap + 2 || removed.length > Math.min(2, added.length);
}

export abstract class Guess {
  /** The line's text before the mark, without indentation, which the mark itself may change. */
  readonly head: string;
  readonly line: number;
  /** How many lines with no code lie between the mark and the typing. */
  protected gap = 0;

  constructor(
    protected readonly document: Document,
    { line, character }: Position,
    readonly mark: string,
    /** Whether the mark is in the text. */
    public isIn: boolean,
    readonly rules: PunctuationRules,
  ) {
    this.line = line;
    this.head = document.line(line).slice(0, character).trimStart();
  }

  isOutdatedBy(splice: Splice): boolean {
    return isBeyondTyping(splice, this.line, this.gap);
  }

  /**
   * The change that the text typed up to `cursor` calls for, and whether more text could call for
   * another. With `isComplete` the last word is whole.
   */
  review(cursor: Position, isComplete = false): { change?: Replacement; isOpen: boolean } {
    let typed = this.#typedUpTo(cursor);
    if (typed === undefined) return { isOpen: false };
    if (this.isIn && typed === this.mark && cursor.line > this.line) {
      const start = { ...cursor, character: cursor.character - typed.length };
      return { change: { range: { start, end: cursor }, text: "" }, isOpen: false };
    }
    if (cursor.line > this.line) typed = this.#code(typed);
    if (typed === "") return { isOpen: true };
    const isWanted = this.wants(isComplete ? `${typed}\n` : typed) ?? this.isIn;
    const change = isWanted === this.isIn ? undefined : this.#toggle();
    return { change, isOpen: this.isUnsettled(typed) };
  }

  /** Whether the line that ends at `end` has no code, so that the one after it decides. */
  passOver(end: Position): boolean {
    const typed = end.line > this.line ? this.#typedUpTo(end) : undefined;
    if (typed === undefined || this.#code(typed) !== "") return false;
    this.gap++;
    return true;
  }

  /** Takes the mark back, if nothing has been typed since. */
  undo(cursor: Position): Replacement | undefined {
    return this.isIn && this.gap === 0 && this.#typedUpTo(cursor) === ""
      ? this.#toggle()
      : undefined;
  }

  /** What was typed after the guess, given where the mark ends. Nothing if `cursor` is elsewhere. */
  protected abstract typed(cursor: Position, end: number): string | undefined;

  /** Nothing if `typed` does not tell. */
  protected abstract wants(typed: string): boolean | undefined;

  protected isUnsettled(typed: string): boolean {
    return UNSETTLED.test(typed);
  }

  /** `typed` from where its code starts. A comment may have begun in the lines passed over. */
  #code(typed: string): string {
    const above = this.document.lines.slice(this.line + 1, this.line + 1 + this.gap);
    const { code } = mask([...above, typed].join("\n"), this.rules);
    return code.slice(code.length - typed.length).trimStart();
  }

  get #column(): number {
    return indentOf(this.document.line(this.line)).length + this.head.length;
  }

  #typedUpTo(cursor: Position): string | undefined {
    const text = this.document.line(this.line).trimStart();
    if (!text.startsWith(this.head) || text.startsWith(this.head + this.mark) !== this.isIn) {
      return undefined;
    }
    return this.typed(cursor, this.#column + (this.isIn ? this.mark.length : 0));
  }

  #toggle(): Replacement {
    const start = { line: this.line, character: this.#column };
    const end = { ...start, character: start.character + (this.isIn ? this.mark.length : 0) };
    this.isIn = !this.isIn;
    return { range: { start, end }, text: this.isIn ? this.mark : "" };
  }
}

/** A mark at the end of a line, which the start of the next one confirms or refutes. */
export class LineGuess extends Guess {
  constructor(
    document: Document,
    at: Position,
    mark: string,
    rules: PunctuationRules,
    private verdict: Verdict,
    gap = 0,
  ) {
    super(document, at, mark, verdict !== "between", rules);
    this.gap = gap;
  }

  protected typed({ line, character }: Position): string | undefined {
    if (line !== this.line + this.gap + 1) return undefined;
    return this.document.line(line).slice(0, character).trimStart();
  }

  protected wants(typed: string): boolean | undefined {
    const { head, mark, rules, verdict } = this;
    if (mark.endsWith(":")) {
      return mark === " :" && continues(typed, rules, false) ? false : undefined;
    }
    if (/^[)\]}]/.test(typed)) return verdict === "yes";
    if (/^\w+$/.test(typed)) return true;
    if (mark === "," && this.#startsUnion(typed)) return true;
    if (continues(typed, rules, mark === ",")) return false;
    if (typed[0] === "{") {
      return mark === ";" ? rules.precedes_braces.test(head) : !rules.takes_braces.test(head);
    }
    if (rules.joins_strings && areHalvesOfOneText(head, typed)) return false;
    return ONLY_OPERATORS.test(typed) && !/^\.\.\.?$/.test(typed) ? undefined : true;
  }

  /** A type argument that is a union of several lines has a bar before its first type too. */
  #startsUnion(typed: string): boolean {
    const [own, below] = [0, this.gap + 1].map((step) =>
      indentOf(this.document.line(this.line + step))
    );
    return this.rules.annotates && typed[0] === "|" && /^[A-Z]/.test(this.head) && own === below;
  }
}

/** A mark that the user comes back to and types after, as with ` else {` after `};`. */
export class SameLineGuess extends Guess {
  /** After a closer, no other statement is expected on the line, so any code takes the mark back. */
  constructor(
    document: Document,
    at: Position,
    mark: string,
    rules: PunctuationRules,
    private readonly followsCloser: boolean,
  ) {
    super(document, at, mark, true, rules);
  }

  protected typed({ line, character }: Position, end: number): string | undefined {
    return line === this.line ? this.document.line(line).slice(end, character) : undefined;
  }

  protected override isUnsettled(typed: string): boolean {
    return this.isIn && super.isUnsettled(typed.trimStart());
  }

  protected wants(typed: string): boolean | undefined {
    const code = mask(typed, this.rules).code.trimStart();
    // One `/` or `-` may yet become a comment.
    if (/^[/-]?$/.test(code)) return undefined;
    const goesOn = code === this.mark || /^[([]/.test(typed) ||
      continues(code, this.rules, this.mark === ",");
    return this.followsCloser || goesOn ? false : undefined;
  }
}

/** ` =` or `:` before a space. Whoever goes on to type an operator gets just what they typed. */
export class SpaceGuess extends Guess {
  protected typed({ line, character }: Position, end: number): string | undefined {
    const text = this.document.line(line).slice(end, character);
    return line === this.line && this.isIn && text[0] === " " ? text.slice(1) : undefined;
  }

  protected override isUnsettled(typed: string): boolean {
    return super.isUnsettled(typed) && !typed.endsWith(" ");
  }

  protected wants(typed: string): boolean | undefined {
    if (/^(?:[\s,;)\]}>?^]|[-+*/%&|<!~:.]*=)/.test(typed) || this.mark === typed) return false;
    const isOneToken = /^\S+\s$/.test(typed) && !typed.startsWith("->");
    return isOneToken && continues(typed, this.rules, true) ? false : undefined;
  }
}
