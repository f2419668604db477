/** Punctuation as keys are typed. Every host calls it once a key has had its own effect. */

import type { Place } from "../engine/place.ts";
import type { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import type { Position } from "../text/position.ts";
import { isSure, markAt } from "./decide.ts";
import { type Guess, isBeyondTyping, LineGuess, SpaceGuess } from "./guess.ts";
import { type Doubt, inHindsight } from "./hindsight.ts";
import { indentAt, lineStart } from "./nesting.ts";
import { rulesOf } from "./rules.ts";
import { MAX_LINE, siteAt } from "./site.ts";
import { leadDue, mayTakeLead } from "./space.ts";

/** `Workspace.at`, for one document. */
export type Locate = <T>(position: Position, work: (place: Place) => T) => Promise<T | undefined>;

/** Blanks, or the leader that an editor repeats after a comment or in a quotation. */
const NEW_LINE = /^[\s>]*(?:(?:\/\/[/!]?|#|--|\*)\s*)?$/;
/** A line that has no comment and cannot take a mark. */
const MARKLESS = /^[^#/]*[,;:{([]\s*$/;
const OPEN_CHAIN = /^\s+(?:->|\.)\w.*\)$/;

/** One document's latest guess. Changes come in the order of the document. */
export class Typist {
  #guess?: Guess;
  /** The line that the last Enter ended. It outlives the watch on its guess. */
  #ended?: { line: number; isAwaiting: boolean; guess?: Guess };
  /** An earlier line that the last Enter changed. That change does not outdate its guess. */
  #revised?: number;

  private constructor(private readonly document: Document) {
    document.observe((splice) => {
      if (splice.start === this.#revised && splice.removed.length <= splice.added.length) {
        return void (this.#revised = undefined);
      }
      if (this.#guess?.isOutdatedBy(splice)) this.forget();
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
    return this.#guess !== undefined;
  }

  /** Whether the guess put text in that `undo` could take out. */
  get canUndo(): boolean {
    return this.#guess?.isIn ?? false;
  }

  forget(): void {
    this.#guess = undefined;
  }

  /** `cursor` is on the line that Enter opened. */
  async enter(cursor: Position, at: Locate): Promise<Replacement[]> {
    const { document } = this;
    const line = cursor.line - 1;
    const end = { line, character: document.line(line).length };
    if (this.#guess?.passOver(end)) return [];
    const doubt = this.#doubtAbove(end);
    const settled = doubt?.settled ? [doubt.settled] : [];
    this.forget();
    this.#ended = undefined;
    const opened = document.line(cursor.line);
    const isAtEnd = NEW_LINE.test(opened) && opened.slice(cursor.character).trim() === "";
    const text = document.line(line);
    if (!isAtEnd || end.character > MAX_LINE) return settled;
    if (text.trim() === "") return await this.#endChain(end, at) ?? [];
    if (MARKLESS.test(text) && (!doubt || doubt.settled)) return settled;

    return await at(end, (place) => {
      const typed = siteAt(place);
      if (!typed) return undefined;
      const { site, change } = doubt ? inHindsight(place, typed, doubt) : { site: typed };
      const changes = change ? [change] : [];
      this.#revised = change?.range.start.line;
      const { masked: { bare }, point, rules } = site.nesting;
      const head = bare.slice(lineStart(bare, point), point).trimStart();
      this.#ended = { line, isAwaiting: rules.awaits.test(head) };
      const due = markAt(site);
      if (!due || due.verdict === "unsure") return changes;
      const position = place.toHostPosition(due.position);
      this.#guess = this.#ended.guess = new LineGuess(
        document,
        position,
        due.text,
        rules,
        due.verdict,
      );
      return this.canUndo ? [...changes, insertion(position, due.text)] : changes;
    }) ?? settled;
  }

  /** What the whole line that ends at `end` casts on the last Enter's decision. */
  #doubtAbove(end: Position): Doubt | undefined {
    if (!this.#ended || this.#ended.line >= end.line) return undefined;
    const { line, guess, isAwaiting } = this.#ended;
    const mark = guess?.isIn ? guess.mark : "";
    const settled = guess === this.#guess ? guess?.review(end, true).change : undefined;
    if (settled?.range.start.line === line) return { line, mark, settled };
    const [above, below] = [line, end.line].map((row) => indentAt(this.document.line(row), 0));
    return isAwaiting || mark === ";" && below > above ? { line, mark } : undefined;
  }

  /** The `;` on a line of its own, below a chain of calls that lacks it. */
  async #endChain(end: Position, at: Locate): Promise<Replacement[] | undefined> {
    const above = end.line > 0 ? this.document.line(end.line - 1) : "";
    if (!OPEN_CHAIN.test(above) || indentAt(above, 0) <= end.character) return undefined;
    return await at({ line: end.line - 1, character: above.length }, (place) => {
      const site = siteAt(place);
      const due = site && markAt(site);
      return due?.mark === ";" && isSure(due) ? [insertion(end, ";")] : undefined;
    });
  }

  /** `cursor` is after the space. */
  async space(cursor: Position, at: Locate): Promise<Replacement[]> {
    const changes = this.typed(cursor);
    const text = this.document.line(cursor.line);
    const before = { ...cursor, character: cursor.character - 1 };
    if (changes.length > 0 || text[before.character] !== " ") return changes;
    if (text.length > MAX_LINE) return [];
    if (!mayTakeLead(text.slice(0, before.character), text.slice(cursor.character))) return [];
    return await at(before, (place) => {
      const lead = leadDue(place);
      if (!lead) return [];
      this.#guess = new SpaceGuess(
        this.document,
        before,
        lead,
        true,
        rulesOf(place.tree!.language)!,
      );
      return [insertion(before, lead)];
    }) ?? [];
  }

  /** After any other character. */
  typed(cursor: Position): Replacement[] {
    const { change, isOpen } = this.#guess?.review(cursor) ?? {};
    if (!isOpen) this.forget();
    return change ? [change] : [];
  }

  /** In place of Backspace. */
  undo(cursor: Position): Replacement[] {
    const change = this.#guess?.undo(cursor);
    this.#ended = undefined;
    this.forget();
    return change ? [change] : [];
  }
}

function insertion(position: Position, text: string): Replacement {
  return { range: { start: position, end: position }, text };
}
