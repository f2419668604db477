import { Pace, SLICE_MS, URGENT_SLICE_MS } from "../../base/idle.ts";
import type { Document } from "../../text/document.ts";
import { changesOnly, type Splice, spliced } from "../../text/splice.ts";
import { literally } from "../../text/words.ts";
import { Lexicon } from "./lexicon.ts";
import { type Name, nameOf, type Shortlist } from "./shortlist.ts";

/** A longer run of letters is data, such as a hash, and no word. */
const MAX_WORD_LENGTH = 100;
/** Words this near the cursor are offered in order of distance: so many lines, or so many words. */
const NEAR_LINES = 300;
const NEAR_WORDS = 4000;

interface Word extends Name {
  /** How often it occurs. */
  count: number;
  /** The last search that has met it. */
  search: number;
}

const NO_WORDS: readonly Word[] = [];

/** The words of a document, kept in step with it line by line. */
export class Words {
  readonly #lexicon = new Lexicon<Word>();
  readonly #pattern: RegExp;
  /** The words of each line, or nothing for a line that is not read yet. */
  #rows: (readonly Word[] | undefined)[];
  #unread: number;
  /** No line above this one is unread. */
  #next = 0;
  #reading?: Promise<void>;
  #pace = new Pace();
  #searches = 0;
  /** What `near` last found. The next letter of a word only narrows it. */
  #nearby?: { line: number; mask: number; words: Word[] };

  /** `extra` are the characters of a word besides letters, digits and `_`. */
  static of(document: Document, extra: string): Words {
    return document.companion(`words ${extra}`, () => new Words(document, extra));
  }

  private constructor(private readonly document: Document, extra: string) {
    this.#pattern = new RegExp(`[\\p{L}\\p{N}\\p{M}_${literally(extra)}]+`, "gu");
    this.#unread = document.lines.length;
    this.#rows = new Array(this.#unread).fill(undefined);
    document.observe((splice) => this.#follow(splice));
  }

  /** Nothing if every line is read, and otherwise a promise of that. */
  caughtUp(): Promise<void> | undefined {
    this.#read(URGENT_SLICE_MS);
    if (this.#unread === 0) return undefined;
    this.#pace.hurry();
    return this.#reading ??= this.#readRest();
  }

  count(text: string): number {
    return this.#lexicon.get(text)?.count ?? 0;
  }

  /** The word that has or touches `character`. */
  around(line: number, character: number): string | undefined {
    for (const { 0: text, index } of this.document.line(line).matchAll(this.#pattern)) {
      if (index + text.length >= character) return index <= character ? text : undefined;
    }
  }

  /** Visits the words that may fit `list`, from `line` outwards. */
  near(line: number, list: Shortlist<unknown>, visit: (word: Name) => void): void {
    const { mask } = list.typed;
    const kept = this.#nearby;
    const words = kept?.line === line && (mask & kept.mask) === kept.mask
      ? kept.words.filter((word) => (word.mask & mask) === mask)
      : this.#wordsNear(line, mask);
    this.#nearby = { line, mask, words };
    for (const word of this.#rows[line] ?? NO_WORDS) visit(word);
    for (let at = 0; at < words.length && !list.isFull; at++) visit(words[at]);
  }

  anywhere(list: Shortlist<unknown>, thorough: boolean, visit: (word: Name) => void): void {
    this.#lexicon.search(list, thorough, visit);
  }

  dispose(): void {
    this.#unread = 0;
  }

  /** The words of the other lines that have the letters of `mask`, once each and nearest first. */
  #wordsNear(line: number, mask: number): Word[] {
    const found: Word[] = [];
    const search = ++this.#searches;
    for (let step = 1, seen = 0; step <= 2 * NEAR_LINES && seen < NEAR_WORDS; step++) {
      const row = line + (step % 2 === 0 ? step / 2 : -(step + 1) / 2);
      const words = row >= 0 && row < this.#rows.length && this.#rows[row] || NO_WORDS;
      for (const word of words) {
        if ((word.mask & mask) !== mask || word.search === search) continue;
        word.search = search;
        found.push(word);
      }
      seen += words.length;
    }
    return found;
  }

  #follow(splice: Splice): void {
    if (!changesOnly(splice, this.#nearby?.line)) this.#nearby = undefined;
    const { start, removed, added } = splice;
    const end = start + removed.length;
    for (const words of this.#rows.slice(start, end)) {
      if (!words) this.#unread--;
      for (const word of words ?? NO_WORDS) if (--word.count === 0) this.#lexicon.delete(word);
    }
    this.#rows = spliced(this.#rows, start, end, added.map(() => undefined));
    this.#next = this.#unread === 0 ? start : Math.min(this.#next, start);
    this.#unread += added.length;
    this.#read(SLICE_MS);
    if (this.#unread > 0) this.#reading ??= this.#readRest();
  }

  async #readRest(): Promise<void> {
    do {
      await this.#pace.pause();
      this.#read(this.#pace.slice);
    } while (this.#unread > 0);
    this.#reading = undefined;
    this.#pace = new Pace();
  }

  #read(limitMs: number): void {
    const deadline = performance.now() + limitMs;
    while (this.#unread > 0) {
      this.#next = this.#rows.indexOf(undefined, this.#next);
      this.#rows[this.#next] = this.#wordsOf(this.document.line(this.#next));
      if (--this.#unread % 32 === 0 && performance.now() > deadline) break;
    }
  }

  #wordsOf(line: string): readonly Word[] {
    const texts = line.match(this.#pattern)?.filter(({ length }) => length <= MAX_WORD_LENGTH);
    return texts?.map((text) => {
      let word = this.#lexicon.get(text);
      if (!word) {
        // A spread would leave the fields that every search reads outside the object.
        const { text: own, lower, mask } = nameOf(text);
        this.#lexicon.add(word = { text: own, lower, mask, count: 0, search: 0 });
      }
      word.count++;
      return word;
    }) ?? NO_WORDS;
  }
}
