/** An editor's part in punctuation, for tests and benchmarks: it types keys and applies the answers. */

import { detachedCall } from "../../denops/sprig/base/call.ts";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import { type Locate, Typist } from "../../denops/sprig/punctuation/typist.ts";
import type { Document } from "../../denops/sprig/text/document.ts";
import type { Edit } from "../../denops/sprig/text/edit.ts";
import { advance, indentOf, type Position } from "../../denops/sprig/text/position.ts";

/** Enter and Esc always add marks. The other ways in are off unless they are set here. */
export interface Switches {
  space?: boolean;
  semicolon?: boolean;
  blocks?: boolean;
}

export class Keyboard {
  readonly #typist: Typist;
  readonly #at: Locate;

  constructor(
    workspace: Workspace,
    readonly document: Document,
    public cursor: Position,
    private readonly switches: Switches = {},
  ) {
    this.#typist = Typist.of(document);
    this.#typist.forget();
    this.#at = (position, work) => workspace.at(document, position, detachedCall(), work);
  }

  /** The rest of the cursor's line. */
  get after(): string {
    return this.document.line(this.cursor.line).slice(this.cursor.character);
  }

  /** Types characters other than Enter. */
  async type(text: string): Promise<void> {
    const typist = this.#typist;
    for (const character of text) {
      this.insert(character);
      if (character === " " && this.switches.space) {
        this.#apply(await typist.space(this.cursor, this.#at));
      } else if (character === ";" && this.switches.semicolon) {
        this.#apply(await typist.semicolon(this.cursor, this.#at));
      } else this.#apply(typist.typed(this.cursor));
    }
  }

  /** `below` is what a plugin writes after the cursor on the same key. */
  async enter(
    indent = indentOf(this.document.line(this.cursor.line)),
    below = "",
  ): Promise<Edit[]> {
    this.insert(`\n${indent}`, below);
    const wanted = { marks: true, words: Boolean(this.switches.blocks) };
    return this.#apply(await this.#typist.enter(this.cursor, this.#at, wanted));
  }

  async escape(): Promise<void> {
    this.#typist.forget();
    this.#apply(await this.#typist.leave(this.cursor, this.#at, { mark: true }));
  }

  /** It only takes back what the last key added. */
  backspace(): void {
    this.#apply(this.#typist.undo(this.cursor));
  }

  /** Gives the cursor's line, which has no text before the cursor, this indentation. */
  reindent(indent: string): void {
    const start = { ...this.cursor, character: 0 };
    this.cursor = this.document.replace({ start, end: this.cursor }, indent);
  }

  /** Writes text before and after the cursor, unseen by sprig. */
  insert(before: string, after = ""): void {
    this.document.replace({ start: this.cursor, end: this.cursor }, before + after);
    this.cursor = advance(this.cursor, before);
  }

  #apply(changes: Edit[]): Edit[] {
    for (const { range, text, cursor } of changes.toReversed()) {
      const { line, character } = this.cursor;
      const end = this.document.replace(range, text);
      if (cursor !== undefined) this.cursor = advance(range.start, text.slice(0, cursor));
      else if (range.end.line === line && range.end.character <= character) {
        this.cursor = {
          line: end.line,
          character: end.character + character - range.end.character,
        };
      }
    }
    return changes;
  }
}
