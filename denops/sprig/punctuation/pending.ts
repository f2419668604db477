/**
 * Marks that were chosen with no Enter after them: on a closer's line below the cursor, or on leaving
 * Insert mode. Each waits until the user types after it, or starts the line below it.
 */

import type { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import { indentOf, type Position } from "../text/position.ts";
import type { Verdict } from "./decide.ts";
import { type Guess, LineGuess, SameLineGuess } from "./guess.ts";
import { indentAt, mask } from "./nesting.ts";
import type { PunctuationRules } from "./rules.ts";

/** A closer further below its header is not looked for. */
const MAX_BLOCK_LINES = 1000;
/** A mark with more lines of comment below it is forgotten. */
const MAX_GAP = 30;

/** It is found by its text, so it need not follow the document's changes. */
export interface Pending {
  /** The line itself, or for a closer the line of its header. */
  anchor: number;
  /** For a closer: the header's text, and the width of the closer's indentation. */
  block?: { header: string; margin: number };
  /** The line's text before the mark, without indentation. */
  head: string;
  due?: { text: string; verdict: Verdict };
  /** Whether `head` is a closing word that sprig wrote, and may take away again. */
  isOwnWord?: boolean;
  /** Whether the mark is held back until the closer has moved off the cursor's line. */
  isDeferred?: boolean;
  rules: PunctuationRules;
}

export class PendingMarks {
  #all: Pending[] = [];

  constructor(private readonly document: Document) {}

  get isEmpty(): boolean {
    return this.#all.length === 0;
  }

  add(pending: Pending): void {
    const isSame = ({ anchor, block }: Pending) =>
      anchor === pending.anchor && Boolean(block) === Boolean(pending.block);
    this.#all = [...this.#all.filter((other) => !isSame(other)), pending];
  }

  /** Writes the mark that was held back, if a plugin has opened a line above its closer. */
  takeDeferred(cursor: Position): Replacement | undefined {
    const pending = this.#all.find(({ isDeferred }) => isDeferred);
    if (!pending) return undefined;
    const line = this.#lineOf(pending);
    pending.isDeferred = false;
    if (line !== cursor.line + 1 || this.document.line(line).trim() !== pending.head) {
      return void this.#remove(pending);
    }
    const start = this.#markPosition(pending, line);
    return { range: { start, end: start }, text: pending.due!.text };
  }

  /** The guess that the text being typed at `cursor` settles, if there is one. */
  takeAt(cursor: Position): Guess | undefined {
    const { document } = this;
    if (!/^[\s)\]}"'`]*$/.test(document.line(cursor.line).slice(cursor.character))) return;
    for (const [pending, line] of this.#near(cursor.line).sort((a, b) => b[1] - a[1])) {
      const { due, rules, block } = pending;
      const position = this.#markPosition(pending, line);
      const isAfter = line < cursor.line ||
        line === cursor.line && due?.verdict !== "between" && cursor.character > position.character;
      if (!due || !isAfter) continue;
      if (line === cursor.line) {
        return new SameLineGuess(document, position, due.text, rules, block !== undefined);
      }
      this.#remove(pending);
      const rest = mask(document.line(line), rules).code.slice(position.character).trim();
      if (rest !== (due.verdict === "between" ? "" : due.text.trim())) continue;
      return new LineGuess(
        document,
        position,
        due.text,
        rules,
        due.verdict,
        cursor.line - line - 1,
      );
    }
  }

  /** Takes back the mark on the closer of the block whose header is on line `anchor`. */
  withdrawal(anchor: number): Replacement | undefined {
    const pending = this.#all.find((each) => each.block && each.anchor === anchor);
    const line = pending && this.#lineOf(pending);
    if (line === undefined || !pending?.due || pending.isDeferred) return undefined;
    const start = this.#markPosition(pending, line);
    const end = { line, character: start.character + pending.due.text.length };
    const range = { start, end };
    return this.document.slice(range) === pending.due.text ? { range, text: "" } : undefined;
  }

  /** Removes a closing word that the user or another plugin has written too, just above it. */
  takeDoubledWord(cursorLine: number): Replacement | undefined {
    const { document } = this;
    for (const [pending, line] of this.#near(cursorLine)) {
      if (!pending.isOwnWord) continue;
      const indent = indentOf(document.line(line));
      const isAlike = (row: number) =>
        document.line(row).startsWith(indent + pending.head) &&
        !/\w/.test(document.line(row)[indent.length + pending.head.length] ?? "");
      let below = line + 1;
      while (below < document.lines.length && document.line(below).trim() === "") below++;
      const own = indent + pending.head + (pending.due?.text ?? "");
      const text = document.line(below);
      if (below <= cursorLine || !isAlike(below) || !own.startsWith(text)) continue;
      this.#remove(pending);
      const start = document.clamp({ line: below - 1, character: Infinity });
      return { range: { start, end: { line: below, character: text.length } }, text: "" };
    }
  }

  /**
   * Whoever adds arguments to `});` types over the `)`, and then presses Enter before the `;`. This
   * moves that mark from the cursor's line back to the closer's.
   */
  takeStranded(cursor: Position): Replacement[] | undefined {
    const { document } = this;
    const mark = document.line(cursor.line).trim();
    const pending = this.#all.find((each) =>
      each.block && each.due?.text === mark && this.#closerLine(each) === cursor.line - 1
    );
    if (!pending) return undefined;
    this.#remove(pending);
    const [above, end] = [cursor.line - 1, cursor.line]
      .map((line) => document.clamp({ line, character: Infinity }));
    return [
      { range: { start: above, end: above }, text: mark },
      { range: { start: { ...end, character: end.character - mark.length }, end }, text: "" },
    ];
  }

  /** Each with its line, unless that has changed. Those that the cursor has left are dropped. */
  #near(cursorLine: number): [Pending, number][] {
    const near = this.#all.flatMap((pending): [Pending, number][] => {
      const line = pending.block ? this.#closerLine(pending) : pending.anchor;
      if (line === undefined || cursorLine < pending.anchor || cursorLine - line > MAX_GAP) {
        return [];
      }
      const between = this.document.lines.slice(line + 1, cursorLine).join("\n");
      return mask(between, pending.rules).code.trim() === "" ? [[pending, line]] : [];
    });
    this.#all = near.map(([pending]) => pending);
    return near.filter(([{ head }, line]) => this.document.line(line).trimStart().startsWith(head));
  }

  /** Nothing if the line no longer starts as it did. */
  #lineOf(pending: Pending): number | undefined {
    const line = this.#closerLine(pending);
    if (line === undefined) return undefined;
    return this.document.line(line).trimStart().startsWith(pending.head) ? line : undefined;
  }

  #closerLine({ anchor, block, rules }: Pending): number | undefined {
    const { lines } = this.document;
    if (!block || lines[anchor]?.trim() !== block.header) return undefined;
    // A line such as `} else {` has pushed the closer further down.
    const isCloser = (text: string) =>
      indentAt(text, 0) <= block.margin && !/[{([]$/.test(text) &&
      (/^\s*[)\]}]/.test(text) || text.trimStart().search(rules.blocks.close) === 0);
    const below = lines.slice(anchor + 1, anchor + MAX_BLOCK_LINES).findIndex(isCloser);
    return below < 0 ? undefined : anchor + 1 + below;
  }

  #markPosition({ head }: Pending, line: number): Position {
    return { line, character: indentOf(this.document.line(line)).length + head.length };
  }

  #remove(pending: Pending): void {
    this.#all = this.#all.filter((other) => other !== pending);
  }
}
