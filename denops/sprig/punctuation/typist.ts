/** Punctuation as keys are typed. Every host calls it once a key has had its own effect. */

import type { Place } from "../engine/place.ts";
import type { Document } from "../text/document.ts";
import { type Edit, outcome, type Replacement } from "../text/edit.ts";
import { comparePositions, type Position } from "../text/position.ts";
import { belowHeader, belowWritten, type Wanted, type Written } from "./below.ts";
import { BlockValues } from "./block_values.ts";
import { insertionOf, isSure, markAt } from "./decide.ts";
import { type Guess, isBeyondTyping, LineGuess, SpaceGuess } from "./guess.ts";
import { leftLine, withCopies } from "./leaving.ts";
import { type LineAbove, reviseLineAbove } from "./line_above.ts";
import { indentAt, lineStart } from "./nesting.ts";
import { PendingMarks } from "./pending.ts";
import { rulesOf } from "./rules.ts";
import { semicolonShift } from "./semicolon.ts";
import { codeOfLine, MAX_LINE, ONLY_CLOSERS, type Site, siteAt } from "./site.ts";
import { markBeforeSpace, mayTakeMark } from "./space.ts";

/** `Workspace.at`, for one document. */
export type Locate = <T>(position: Position, work: (place: Place) => T) => Promise<T | undefined>;

/** What Esc may add. */
export interface Leaving {
  /** The mark of the cursor's line. */
  mark: boolean;
  /** What Enter would have written below the cursor, had sprig seen it. */
  below?: Wanted & Written;
  /** If a count has repeated the insertion, as in `3o`: its first line. */
  copiesFrom?: number;
}

/** Blanks, or the leader that an editor repeats after a comment or in a quotation. */
const NEW_LINE = /^[\s>]*(?:(?:\/\/[/!]?|#|--|\*)\s*)?$/;
/** A line that has no comment and neither takes a mark nor opens a block. */
const ENDS_IN_MARK = /^[^#/]*[,;:]\s*$/;
/** The last call of a chain, on a line of its own. */
const OPEN_CHAIN = /^\s+(?:->|\.)\w.*\)$/;

/** One document's latest guesses. Changes come in the order of the document. */
export class Typist {
  /** The mark that the next few characters confirm or take back. */
  #guess?: Guess;
  readonly #pending: PendingMarks;
  readonly #values: BlockValues;
  /** The line that the last Enter ended. It outlives the watch on its guess. */
  #ended?: { line: number; isAwaiting: boolean; guess?: Guess };
  /** Earlier lines that the last Enter changed. Those changes do not outdate its guess. */
  #revised: number[] = [];
  /** What Backspace does now, if the last key's change was not a guess. */
  #undo?: (cursor: Position) => Edit | undefined;
  /** Whether the guess is about a mark from before the text that is being typed. */
  isRevisiting = false;

  private constructor(private readonly document: Document) {
    this.#pending = new PendingMarks(document);
    this.#values = new BlockValues(document);
    document.observe((splice) => {
      if (this.#revised.includes(splice.start) && splice.removed.length <= splice.added.length) {
        return void (this.#revised = this.#revised.filter((line) => line !== splice.start));
      }
      if (this.#guess?.isOutdatedBy(splice)) this.#guess = undefined;
      const { line, guess } = this.#ended ?? {};
      if (line === undefined) return;
      if (guess?.isOutdatedBy(splice) ?? isBeyondTyping(splice, line)) this.#ended = undefined;
    });
  }

  static of(document: Document): Typist {
    return document.companion(Typist, () => new Typist(document));
  }

  /** Whether the next character could change the guess. */
  get isWatching(): boolean {
    return this.#guess !== undefined || this.#undo !== undefined;
  }

  /** Whether typing after some mark, or at the start of some line, could change a mark. */
  get hasPending(): boolean {
    return !this.#pending.isEmpty;
  }

  /** Whether the last key put text in that `undo` could take out. */
  get canUndo(): boolean {
    return this.#undo !== undefined || (this.#guess?.isIn ?? false);
  }

  forget(): void {
    this.#guess = this.#undo = undefined;
  }

  /** `cursor` is on the line that Enter opened. */
  async enter(
    cursor: Position,
    at: Locate,
    wanted: Wanted = { marks: true, words: false },
  ): Promise<Edit[]> {
    const earlier = await this.#values.revise(cursor.line - 1, at);
    return this.#after(earlier, await this.#enter(cursor, at, wanted));
  }

  /** Insert mode has ended at `cursor`. */
  async leave(cursor: Position, at: Locate, leaving: Leaving): Promise<Edit[]> {
    const earlier = await this.#values.revise(cursor.line, at);
    const { mark, copiesFrom = cursor.line } = leaving;
    const own = await this.#leave(cursor, at, leaving);
    const all = mark ? await withCopies(own, this.document, copiesFrom, cursor, at) : own;
    return this.#after(earlier, all);
  }

  /** A key's own changes win over those to earlier lines. */
  #after(earlier: Replacement[], own: Edit[]): Edit[] {
    const first = own[0]?.range.start.line ?? Infinity;
    const kept = earlier.filter(({ range }) => range.start.line < first);
    this.#revised.push(...kept.map(({ range }) => range.start.line));
    return [...kept, ...own];
  }

  async #enter(cursor: Position, at: Locate, wanted: Wanted): Promise<Edit[]> {
    const { document } = this;
    const end = this.#endOf(cursor.line - 1);
    this.#undo = undefined;
    if (this.#guess?.passOver(end)) return [];
    const above = this.#takeLineAbove(end);
    const settled = above?.settled ? [above.settled] : [];
    const doubled = this.#pending.takeDoubledWord(cursor.line);
    if (doubled) {
      return [...settled, {
        ...doubled,
        ...doubled.range.start.line === cursor.line && { cursor: 0 },
      }];
    }

    const stranded = this.#pending.takeStranded(cursor);
    if (stranded) return [...settled, ...stranded];

    const [text, opened] = [document.line(end.line), document.line(cursor.line)];
    const isAtEnd = NEW_LINE.test(opened.slice(0, cursor.character)) &&
      ONLY_CLOSERS.test(opened.slice(cursor.character));
    if (!isAtEnd || end.character > MAX_LINE) return settled;
    if (text.trim() === "") return wanted.marks && await this.#endChain(end, at) || [];
    if (ENDS_IN_MARK.test(text) && (!above || above.settled)) return settled;

    return await at(end, (place) => {
      const site = siteAt(place);
      if (!site) return undefined;
      const { edit, pending } = belowHeader(site, wanted);
      if (pending) this.#pending.add(pending);
      if (edit && (!pending || edit.text.includes("\n"))) {
        this.#undo = reversalOf(document, edit, cursor);
        return [...settled, edit];
      }
      if (edit) this.#undo = ({ line }) => this.#pending.withdrawal(line - 1);
      return [...wanted.marks ? this.#endLine(site, above, "enter") : [], ...edit ? [edit] : []];
    }) ?? settled;
  }

  async #leave(cursor: Position, at: Locate, { mark, below }: Leaving): Promise<Edit[]> {
    const end = this.#endOf(cursor.line);
    const above = this.#takeLineAbove(end);
    const settled = above?.settled ? [above.settled] : [];
    const doubled = this.#pending.takeDoubledWord(cursor.line);
    if (doubled) return [...settled, doubled];
    if (!mark && !below) return settled;

    return await at(cursor, (place) => {
      const { site, isAtEnd, lastCode } = leftLine(place);
      const own = mark && site && isAtEnd ? this.#endLine(site, above, "leave") : settled;
      const last = below && (site ?? lastCode?.());
      return [...own, ...last ? belowWritten(last, below, below) : []];
    }) ?? settled;
  }

  /** `cursor` is after the space. */
  async space(cursor: Position, at: Locate): Promise<Replacement[]> {
    const { document } = this;
    const changes = this.typed(cursor);
    const text = document.line(cursor.line);
    const before = { ...cursor, character: cursor.character - 1 };
    if (changes.length > 0 || text[before.character] !== " ") return changes;
    if (text.length > MAX_LINE) return [];
    if (!mayTakeMark(text.slice(0, before.character), text.slice(cursor.character))) return [];
    return await at(before, (place) => {
      const mark = markBeforeSpace(place);
      if (!mark) return [];
      this.isRevisiting = false;
      this.#guess = new SpaceGuess(document, before, mark, true, rulesOf(place.tree!.language)!);
      return [{ range: { start: before, end: before }, text: mark }];
    }) ?? [];
  }

  /** `cursor` is after the `;`. The edit leaves it after the `;` that ends the statement. */
  async semicolon(cursor: Position, at: Locate): Promise<Edit[]> {
    const changes = this.typed(cursor);
    const line = this.document.line(cursor.line);
    const start = { ...cursor, character: cursor.character - 1 };
    if (changes.length > 0 || line[start.character] !== ";") return changes;
    const shift = await at(start, semicolonShift);
    if (!shift) return [];
    const passed = cursor.character + shift;
    const end = { ...cursor, character: passed + Number(line[passed] === ";") };
    const text = `${line.slice(cursor.character, passed)};`;
    const edit = { range: { start, end }, text, cursor: text.length };
    this.#undo = reversalOf(this.document, edit, cursor);
    return [edit];
  }

  /** After any other character. */
  typed(cursor: Position): Replacement[] {
    this.#undo = undefined;
    const deferred = this.#pending.takeDeferred(cursor);
    if (deferred) return [deferred];
    if (!this.#guess) {
      const guess = this.#guess = this.#pending.takeAt(cursor);
      this.isRevisiting = guess !== undefined;
      if (guess instanceof LineGuess) {
        this.#ended = { line: guess.line, isAwaiting: guess.rules.awaits.test(guess.head), guess };
      }
    }
    const { change, isOpen } = this.#guess?.review(cursor) ?? {};
    if (!isOpen) this.forget();
    return change ? [change] : [];
  }

  /** In place of Backspace. */
  undo(cursor: Position): Edit[] {
    const change = this.#undo ? this.#undo(cursor) : this.#guess?.undo(cursor);
    this.#ended = undefined;
    this.#values.clear();
    this.forget();
    return change ? [change] : [];
  }

  #endOf(line: number): Position {
    return { line, character: this.document.line(line).length };
  }

  /** The site's own mark, after any change to the line above. What is guessed is remembered. */
  #endLine(typed: Site, above: LineAbove | undefined, key: "enter" | "leave"): Replacement[] {
    const { place } = typed;
    const { site, change } = above ? reviseLineAbove(place, typed, above) : { site: typed };
    const changes = change ? [change] : [];
    this.#revised = changes.map(({ range }) => range.start.line);
    const { masked: { bare }, point, rules } = site.nesting;
    const { line } = place.toHostPosition(site.position);
    const isAwaiting = rules.awaits.test(bare.slice(lineStart(bare, point), point).trimStart());
    this.#ended = { line, isAwaiting };
    const due = markAt(site);
    if (!due || due.verdict === "unsure") return changes;
    const insertion = insertionOf(place, due);
    if (due.endsValue) this.#values.add(line, codeOfLine(site));
    if (key === "leave") this.#pending.add({ anchor: line, head: codeOfLine(site), due, rules });
    else {
      const { start } = insertion.range;
      this.#guess = new LineGuess(this.document, start, due.text, rules, due.verdict);
      this.#ended.guess = this.#guess;
    }
    return isSure(due) ? [...changes, insertion] : changes;
  }

  /** Forgets the last Enter. Gives its line, if the whole line that ends at `end` may change it. */
  #takeLineAbove(end: Position): LineAbove | undefined {
    const [ended, watched] = [this.#ended, this.#guess];
    this.forget();
    this.#ended = undefined;
    this.isRevisiting = false;
    if (!ended || ended.line >= end.line) return undefined;
    const { line, guess, isAwaiting } = ended;
    const mark = guess?.isIn ? guess.mark : "";
    const settled = guess === watched ? guess?.review(end, true).change : undefined;
    if (settled?.range.start.line === line) return { line, mark, settled };
    const [above, below] = [line, end.line].map((row) => indentAt(this.document.line(row), 0));
    return isAwaiting || mark !== "" && mark !== ":" && below > above ? { line, mark } : undefined;
  }

  /** The `;` on a line of its own, below a chain of calls that lacks it. */
  async #endChain(end: Position, at: Locate): Promise<Replacement[] | undefined> {
    const above = end.line > 0 ? this.document.line(end.line - 1) : "";
    if (!OPEN_CHAIN.test(above) || indentAt(above, 0) <= end.character) return undefined;
    return await at({ line: end.line - 1, character: above.length }, (place) => {
      const site = siteAt(place);
      const due = site && markAt(site);
      return due?.mark === ";" && isSure(due) ? [{ range: { start: end, end }, text: ";" }] : [];
    });
  }
}

/** Takes `edit` back and returns to `origin`, provided that text and cursor are as it left them. */
function reversalOf(document: Document, edit: Edit, origin: Position) {
  const { start, end } = edit.range;
  const { firstLine, lines, locate } = outcome(document, edit);
  const range = { start, end: locate(edit.text.length) };
  const left = edit.cursor === undefined ? origin : locate(edit.cursor);
  const reversal: Edit = { range, text: document.slice({ start, end }) };
  if (edit.cursor !== undefined) reversal.cursor = document.slice({ start, end: origin }).length;
  return (cursor: Position) =>
    comparePositions(cursor, left) === 0 &&
      lines.every((line, at) => document.line(firstLine + at) === line)
      ? reversal
      : undefined;
}
