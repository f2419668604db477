import type { Document } from "../../text/document.ts";
import type { Position } from "../../text/position.ts";
import type { Listing } from "./items.ts";

/** Keeps a complete list for as long as its keyword is typed on, which spares the servers. */
export class Memory {
  #kept?: { listing: Listing; start: number; reached: number };

  static of(document: Document, key: string): Memory {
    return document.companion(`lsp ${key}`, () => new Memory(document));
  }

  private constructor(private readonly document: Document) {
    document.observe(({ start, removed, added }) => {
      const isOwnLine = start === this.#kept?.listing.cursor.line;
      if (!isOwnLine || removed.length !== 1 || added.length !== 1) this.#kept = undefined;
    });
  }

  keep(listing: Listing, keyword: string): void {
    const { character } = listing.cursor;
    const kept = { listing, start: character - keyword.length, reached: character };
    this.#kept = listing.isComplete ? kept : undefined;
  }

  recall({ line, character }: Position, keyword: string): Listing | undefined {
    const kept = this.#kept;
    if (!kept || character <= kept.reached || character - keyword.length !== kept.start) return;
    const { cursor, text } = kept.listing;
    const now = this.document.line(line);
    if (line !== cursor.line || now.slice(0, cursor.character) + now.slice(character) !== text) {
      return;
    }
    kept.reached = character;
    return kept.listing;
  }
}
