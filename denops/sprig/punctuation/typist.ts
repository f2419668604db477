/** Punctuation as keys are typed. Every host calls it once a key has had its own effect. */

import type { Place } from "../place.ts";
import type { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import type { Position } from "../text/position.ts";
import { markAt } from "./decide.ts";
import { type Guess, LineGuess, SpaceGuess } from "./guess.ts";
import { rulesOf } from "./rules.ts";
import { MAX_LINE, siteAt } from "./site.ts";
import { leadDue, mayTakeLead } from "./space.ts";

/** `Workspace.at`, for one document. */
export type Locate = <T>(position: Position, work: (place: Place) => T) => Promise<T | undefined>;

/** Blanks, or the leader that an editor repeats after a comment or in a quotation. */
const NEW_LINE = /^[\s>]*(?:(?:\/\/[/!]?|#|--|\*)\s*)?$/;
/** A line that is empty, or has no comment and cannot take a mark. */
const MARKLESS = /^[^#/]*[,;:{([]\s*$|^\s*$/;

/** One document's latest guess. Changes come in the order of the document. */
export class Typist {
  #guess?: Guess;

  private constructor(private readonly document: Document) {
    document.observe((splice) => {
      if (this.#guess?.isOutdatedBy(splice)) this.forget();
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
    const takenBack = this.canUndo ? this.#guess!.review(end, true).change : undefined;
    this.forget();
    const changes = takenBack && takenBack.range.start.line < line ? [takenBack] : [];
    const opened = document.line(cursor.line);
    const isAtEnd = NEW_LINE.test(opened) && opened.slice(cursor.character).trim() === "";
    if (!isAtEnd || end.character > MAX_LINE || MARKLESS.test(document.line(line))) return changes;

    const change = await at(end, (place) => {
      const site = siteAt(place);
      const due = site && markAt(site);
      if (!due || due.verdict === "unsure") return undefined;
      const { text, verdict } = due;
      const position = place.toHostPosition(due.position);
      this.#guess = new LineGuess(document, position, text, site.nesting.rules, verdict);
      return this.canUndo ? insertion(position, text) : undefined;
    });
    return change ? [...changes, change] : changes;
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
    this.forget();
    return change ? [change] : [];
  }
}

function insertion(position: Position, text: string): Replacement {
  return { range: { start: position, end: position }, text };
}
