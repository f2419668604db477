/**
 * The tokens around a cursor. Lines are lexed when they first come near it and again when they
 * change, and all but the cursor's own line is kept from one keystroke to the next.
 */

import type { Context } from "../../engine/source.ts";
import type { Language } from "../../syntax/language.ts";
import type { Document } from "../../text/document.ts";
import { changesOnly, spliced } from "../../text/splice.ts";
import { type LexedLine, Lexer, LINE_END, type Token } from "./lexer.ts";

/** How far it reaches. More changes the first item in under one place of 200. */
const LINES_ABOVE = 600;
const LINES_BELOW = 300;
/** Every half-typed word becomes a token. Past this many, the index starts afresh. */
const MAX_TOKENS = 50_000;

/** A line, as seen from the cursor. */
export interface NearLine {
  code: readonly Token[];
  prose: readonly Token[];
  indent: number;
  /** How many lines of code away it is. Above the cursor it is negative, and there it is 0. */
  distance: number;
  /** Whether indentation puts it in a block that holds the cursor, or at the head of one. */
  isEnclosing: boolean;
  /** How many blocks around the cursor end between the two, by indentation. */
  levels: number;
}

/** Lines of code in the order of the file, and their tokens in one row. */
export interface Stretch {
  tokens: Token[];
  /** For each token, its line. */
  lineOf: NearLine[];
  lines: NearLine[];
}

export interface Neighbourhood {
  lexer: Lexer;
  /** Ends with the token before the name being typed. */
  above: Stretch;
  /** Starts with the rest of the cursor's line. */
  below: Stretch;
  /** The name being typed, with any sigil such as `@`. */
  typed: string;
  /** Whether it follows a member access. */
  isMember: boolean;
}

type Cursor = Pick<Context, "document" | "position" | "before" | "keyword" | "tree">;

export function neighbourhoodOf(cursor: Cursor): Neighbourhood {
  const { document, tree } = cursor;
  const create = () => new TokenIndex(document, tree?.language);
  return document.companion(`tokens ${tree?.language.name}`, create).around(cursor);
}

class TokenIndex {
  #lexer: Lexer;
  #lines: (LexedLine | undefined)[];
  /** `lead` and `rest` are the cursor's line before and after the name being typed. */
  #kept?: { row: number; lead: string; rest: string; above: Stretch; below: Stretch };

  constructor(private readonly document: Document, private readonly language?: Language) {
    this.#lexer = new Lexer(language);
    this.#lines = new Array(document.lines.length).fill(undefined);
    document.observe((splice) => {
      const { start, removed, added } = splice;
      this.#lines = spliced(this.#lines, start, start + removed.length, added.map(() => undefined));
      if (!changesOnly(splice, this.#kept?.row)) this.#kept = undefined;
    });
  }

  around({ position, before, keyword }: Cursor): Neighbourhood {
    if (this.#lexer.size > MAX_TOKENS) {
      [this.#lexer, this.#kept] = [new Lexer(this.language), undefined];
      this.#lines.fill(undefined);
    }
    const lexer = this.#lexer;
    const typed = lexer.withSigils(before, keyword);
    const row = position.line;
    const lead = before.slice(0, before.length - typed.length);
    const rest = this.document.line(row).slice(position.character).replace(/^[\p{L}\p{N}_]+/u, "");
    let kept = this.#kept;
    if (kept?.row !== row || kept.lead !== lead || kept.rest !== rest) {
      const [head, tail] = [lexer.line(lead), lexer.line(rest)];
      if (head.code.at(-1) === LINE_END) head.code.pop();
      const isSameLine = kept?.row === row && kept.above.lines.at(-1)!.indent === head.indent;
      const above = isSameLine
        ? kept!.above
        : stretchOf(this.#walk(row, -1, head.indent).reverse());
      if (isSameLine) dropLastLine(above);
      addLine(above, { ...head, distance: 0, isEnclosing: true, levels: 0 });
      const below = isSameLine && kept!.rest === rest ? kept!.below : stretchOf([
        { ...tail, distance: 0, isEnclosing: true, levels: 0 },
        ...this.#walk(row, 1, head.indent),
      ]);
      kept = this.#kept = { row, lead, rest, above, below };
    }
    const { above, below } = kept;
    const last = above.tokens.length - (above.tokens.at(-1) === LINE_END ? 2 : 1);
    // A chain may break after its dot.
    return { lexer, above, below, typed, isMember: above.tokens[last]?.kind === "access" };
  }

  /** The lines from the cursor's outwards, which is taken to be outside any long comment. */
  #walk(from: number, step: 1 | -1, ownIndent: number): NearLine[] {
    const end = step > 0
      ? Math.min(this.#lines.length, from + 1 + LINES_BELOW)
      : Math.max(-1, from - 1 - LINES_ABOVE);
    const lines: NearLine[] = [];
    let [distance, levels, least] = [0, 0, ownIndent];
    /** Inside a long comment or string, the mark that leads out of it. */
    let exit: string | undefined;
    for (let row = from + step; row !== end; row += step) {
      const line = this.#lines[row] ??= this.#lexer.line(this.document.line(row));
      let { code, prose } = line;
      const wasQuoted = exit !== undefined;
      if (line.unpaired !== undefined && line.unpaired === exit) exit = undefined;
      else if (line.unpaired !== undefined && !wasQuoted) {
        const [entry, way] = step > 0 ? [0, 1] : [1, 0];
        exit = this.#lexer.longQuotes.find((marks) => marks[entry] === line.unpaired)?.[way];
      }
      if (wasQuoted || exit !== undefined) [code, prose] = [[], [...code, ...prose]];
      if (code.length > 0) {
        distance += step;
        if (line.indent < least) [least, levels] = [line.indent, levels + 1];
      }
      const { indent } = line;
      lines.push({ code, prose, indent, distance, levels, isEnclosing: indent <= least });
    }
    return lines;
  }
}

function stretchOf(lines: NearLine[]): Stretch {
  const stretch: Stretch = { tokens: [], lineOf: [], lines: [] };
  for (const line of lines) addLine(stretch, line);
  return stretch;
}

function addLine({ tokens, lineOf, lines }: Stretch, line: NearLine): void {
  lines.push(line);
  for (const token of line.code) {
    tokens.push(token);
    lineOf.push(line);
  }
}

function dropLastLine({ tokens, lineOf, lines }: Stretch): void {
  tokens.length = lineOf.length = tokens.length - lines.pop()!.code.length;
}
