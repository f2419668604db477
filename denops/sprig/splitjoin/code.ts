/** A node as tokens and the gaps between them. Split and join rewrite only gaps and separators. */

import { refuse } from "../rewrite/refusal.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { MAX_DEPTH } from "../text/document.ts";
import { indentOf } from "../text/position.ts";
import { isVerbatim } from "./elements.ts";
import type { Settings } from "./options.ts";
import { partsOf } from "./parts.ts";
import type { SplitJoinRules } from "./rules.ts";
import { type Selector, selects, type Subject } from "./selector.ts";

/** A node that has text. Strings and comments have no children, so nothing reaches into them. */
export interface Piece extends Subject, Span {
  children: Piece[];
  /** Its first and last tokens, as indices. */
  first: number;
  last: number;
}

/** The type of each word of the text in an element. */
export const WORD = "'word'";

/** Text without the blanks and line continuations at its ends. */
const CORE = /(?!\\\n)[^ \t\n](?:.*(?!\\\n)[^ \t\n])?/s;

export class Code {
  readonly tokens: Piece[] = [];
  /** All of them, each before its children. */
  readonly pieces: Piece[] = [];
  readonly root: Piece;

  constructor(
    readonly view: View,
    readonly rules: SplitJoinRules,
    /** The node and its ancestors. */
    readonly path: readonly Node[],
    /** Whether the view's text is embedded, and shares a line with the code around it. */
    readonly isInline = false,
    /** Fills in the tokens and pieces where the tree is of no use, and gives the root. */
    read?: (code: Code) => Piece,
  ) {
    const cursor = path[0].walk();
    try {
      this.root = read?.(this) ?? this.#read(cursor, partsOf(path)[1], 0);
    } finally {
      cursor.delete();
    }
  }

  text(span: Span): string {
    return this.view.slice(span);
  }

  /** What stands before a token. */
  gap(index: number): string {
    if (index === 0) return "";
    return this.view.text.slice(this.tokens[index - 1].endIndex, this.tokens[index].startIndex);
  }

  startsLine(index: number): boolean {
    return index < this.tokens.length && this.gap(index).includes("\n");
  }

  /** Whether there is a line break between its tokens. */
  isBroken({ first, last }: Pick<Piece, "first" | "last">): boolean {
    for (let at = first + 1; at <= last; at++) if (this.startsLine(at)) return true;
    return false;
  }

  /** Of the line that `offset` is in, with the `\` that may continue it. */
  indentAt(offset: number): string {
    const line = this.view.slice(this.view.lineAt(offset));
    return this.rules.data.continuation === "leading"
      ? /^\s*(\\\s*)?/.exec(line)![0]
      : indentOf(line);
  }

  settingsOf(subject: Subject): Settings | undefined {
    return this.rules.settingsOf(subject, this.view.text);
  }

  is(subject: Subject, selectors: readonly Selector[], preset?: string): boolean {
    return selectors.some((selector) => selects(selector, subject, this.view.text, preset));
  }

  isComment({ type }: Subject): boolean {
    return this.view.language.facts.comments.includes(type) || /(^|_)comment$/.test(type);
  }

  /** Whether one of the nodes that have this token as their first, or last, is selected. */
  hasEdge(edge: "first" | "last", index: number, selectors: readonly Selector[]): boolean {
    let piece = this.tokens[index] as Piece | undefined;
    for (; piece?.[edge] === index; piece = piece.parent as Piece | undefined) {
      if (this.is(piece, selectors)) return true;
    }
    return false;
  }

  /** Whether the gap before a token follows and precedes such nodes. No selectors stand for any. */
  isBetween(index: number, { after, before }: Record<"after" | "before", Selector[]>): boolean {
    return (after.length === 0 || this.hasEdge("last", this.codeBefore(index), after)) &&
      (before.length === 0 || this.hasEdge("first", index, before));
  }

  /** The last token before `index` that is not a comment. */
  codeBefore(index: number): number {
    do index--; while (index > 0 && this.isComment(this.tokens[index]));
    return index;
  }

  #read(cursor: ReturnType<Node["walk"]>, parent: Subject | undefined, depth: number): Piece {
    if (depth > MAX_DEPTH) refuse(`it nests over ${MAX_DEPTH} deep`);
    const { startIndex, endIndex, nodeType } = cursor;
    const type = cursor.nodeIsNamed ? nodeType : `'${nodeType}'`;
    const piece = this.#piece(type, startIndex, endIndex, parent);
    if (this.is(piece, this.rules.data.markup.text)) {
      for (const { 0: word, index } of this.text(piece).matchAll(/[^ \t\n]+/g)) {
        const start = startIndex + index;
        this.#token(this.#piece(WORD, start, start + word.length, parent), parent as Piece);
      }
      return piece;
    }
    if (depth > 0 && this.#isAtom(piece) || !cursor.gotoFirstChild()) {
      return this.#leaf(piece, depth > 0 ? parent as Piece : undefined);
    }

    this.pieces.push(piece);
    // A grammar may keep tokens out of the tree.
    const hidden = (from: number, to: number) =>
      from < to && this.#leaf(this.#piece("", from, to, piece), piece);
    let done = startIndex;
    do {
      hidden(done, cursor.startIndex);
      done = cursor.endIndex;
      this.#read(cursor, piece, depth + 1);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    hidden(done, endIndex);

    piece.last = this.tokens.length - 1;
    if (piece.children.length > 0) {
      piece.startIndex = this.tokens[piece.first].startIndex;
      piece.endIndex = this.tokens[piece.last].endIndex;
      if (depth > 0) (parent as Piece).children.push(piece);
    } else this.pieces.pop();
    return piece;
  }

  #isAtom(piece: Piece): boolean {
    const settings = this.settingsOf(piece);
    if (settings?.brackets === "tags") return isVerbatim(this.view, this.rules, piece);
    return this.isComment(piece) || this.is(piece, this.rules.data.verbatim) ||
      !settings?.preset && this.view.language.facts.strings.includes(piece.type);
  }

  #piece(type: string, startIndex: number, endIndex: number, parent?: Subject): Piece {
    const { length } = this.tokens;
    return { type, startIndex, endIndex, parent, children: [], first: length, last: length };
  }

  #leaf(piece: Piece, parent?: Piece): Piece {
    const text = this.view.text.slice(piece.startIndex, piece.endIndex + 1);
    const core = CORE.exec(text.endsWith("\\\n") ? text.slice(0, -2) : text.slice(0, -1));
    if (!core || this.#isContinuation(piece)) return piece;
    piece.startIndex += core.index;
    // A blank that is escaped belongs to its token.
    const isEscaped = core[0].endsWith("\\") && piece.startIndex + core[0].length < piece.endIndex;
    piece.endIndex = piece.startIndex + core[0].length + Number(isEscaped);
    piece.type ||= `'${core[0]}'`;
    this.#token(piece, parent);
    return piece;
  }

  /** Vim script's `\` at the start of a line is part of the gap. */
  #isContinuation(piece: Piece): boolean {
    return this.rules.data.continuation === "leading" &&
      /^\s*(\n\s*\\\s*)+$/.test(this.text(piece));
  }

  #token(piece: Piece, parent?: Piece): void {
    this.tokens.push(piece);
    this.pieces.push(piece);
    parent?.children?.push(piece);
  }
}
