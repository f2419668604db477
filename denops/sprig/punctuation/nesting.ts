/**
 * The brackets and statements around a point, read from the text alone.
 *
 * A tree cannot tell this: with a mark missing or a brace open, its shape is an accident of error
 * recovery. What is found here only chooses the text to parse, and the grammar judges that.
 */

import type { PunctuationRules } from "./rules.ts";

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/** How much text after the point is read. */
const LOOKAHEAD = 6000;
const TAB_WIDTH = 8;

/** An operator that cannot start a statement or an item, or is spaced as a binary one. */
const OPERATOR =
  /^(?:\.(?![.\d])|->|[=?,;^|>]|&&|<<(?![~<A-Z-])|[!<]=|\+(?=[\w("])|(?!\+\+|--)[-+*/%&<:]+=?\s)/;

/** Whether a line that starts so reads as the rest of the one above. */
export function continues(start: string, rules: PunctuationRules, isItem: boolean): boolean {
  if (rules.starts.test(start) || isItem && rules.starts_item.test(start)) return false;
  return OPERATOR.test(start) || rules.continues.test(start) ||
    isItem && rules.continues_item.test(start);
}

/** A text in three forms of one length. */
export interface Masked {
  text: string;
  /** With blanks for comments. */
  code: string;
  /** Also with each string as `"___"`, on one line. */
  bare: string;
}

/** The inside of one pair of brackets, or the top level. */
export interface Level {
  /** A bracket, a word such as `do`, or "" at the top. */
  opener: string;
  /** Where the inside starts. */
  from: number;
  /** Where its closing bracket is, if that has been typed. */
  to?: number;
  /** The indentation of the statement that it is part of. */
  margin: number;
  /** Where the member (a statement or an item) at the point starts. */
  start: number;
  /** The same, if only a terminator or a brace parts members. */
  outerStart: number;
  /** The member's column. */
  indent: number;
  /** The last character of the member before it. */
  previous?: string;
  /** Whether an earlier member ends in a semicolon. */
  hasStatements: boolean;
  /** Where the next member that starts below the next line does, if there is one. */
  later?: number;
}

export function mask(text: string, rules: PunctuationRules): Masked {
  let [code, bare, from] = ["", "", 0];
  for (const { 0: literal, index, groups } of text.matchAll(rules.literal)) {
    if (literal === "") continue;
    const gap = text.slice(from, index);
    const blank = groups!.comment && literal.replace(/.+/g, (line) => " ".repeat(line.length));
    code += gap + (blank ?? literal);
    bare += gap + (blank ?? '"'.padEnd(literal.length - 1, "_") + '"').slice(0, literal.length);
    from = index + literal.length;
  }
  return { text, code: code + text.slice(from), bare: bare + text.slice(from) };
}

/** Whether the string that ends `first` and the one that starts `second` meet as pieces of a text do. */
export function areHalvesOfOneText(first: string, second: string): boolean {
  const [end, start] = [/(\\n|[^"'])?["']$/.exec(first), /^\w{0,2}["'](.?)/.exec(second)];
  return Boolean(end && start) && (/\\n|[ ,;(]/.test(end![1] ?? "") || start![1] === " ");
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Where the last text before `offset` ends. */
export function endBefore(text: string, offset: number): number {
  while (offset > 0 && text.charCodeAt(offset - 1) <= 32) offset--;
  return offset;
}

/** Where the first text from `offset` starts, or the end. */
export function startAfter(text: string, offset: number): number {
  while (offset < text.length && text.charCodeAt(offset) <= 32) offset++;
  return offset;
}

/** The width of the blanks that start the line around `offset`. */
export function indentAt(text: string, offset: number): number {
  let width = 0;
  for (let at = lineStart(text, offset); text[at] === " " || text[at] === "\t"; at++) {
    width += text[at] === " " ? 1 : TAB_WIDTH - width % TAB_WIDTH;
  }
  return width;
}

export class Nesting {
  /** Those open at the point, outermost first. */
  readonly levels: Level[];
  /** Where the code after the point starts, or the text's length. */
  readonly next: number;
  /** From the inside's start to its end, for each closed pair of brackets. */
  readonly pairs = new Map<number, number>();

  constructor(readonly masked: Masked, readonly point: number, readonly rules: PunctuationRules) {
    this.next = startAfter(masked.bare, point);
    this.levels = this.#read();
  }

  get innermost(): Level {
    return this.levels.at(-1)!;
  }

  /** Whether it holds items, and never statements. */
  isList({ opener }: Level): boolean {
    return opener === "<" || opener.length === 1 && this.rules.lists.includes(opener);
  }

  /** The text of the statement up to the bracket of `levels[depth]`. */
  header(depth: number): string {
    const { from, opener } = this.levels[depth];
    return this.folded(this.masked.bare, this.levels[depth - 1].start, from - opener.length)
      .trim().replace(/\s+/g, " ");
  }

  /** Part of `code` or `bare`, with nothing inside the braces that span lines. */
  folded(text: string, start: number, end: number): string {
    const { bare } = this.masked;
    let result = "";
    for (let at = bare.indexOf("{", start); at >= 0 && at < end; at = bare.indexOf("{", at + 1)) {
      const to = this.pairs.get(at + 1);
      if (to === undefined || to >= end || lineStart(bare, to) <= at) continue;
      result += text.slice(start, at + 1);
      start = at = to;
    }
    return result + text.slice(start, end);
  }

  /** Whether the line that starts at `offset` reads as the rest of the one above. */
  continues(offset: number, level = this.innermost): boolean {
    const { bare, text } = this.masked;
    // A union of several lines has a bar before its first type too.
    const startsUnion = level.opener === "<" && bare[offset] === "|" && bare[level.start] !== "|";
    if (startsUnion && indentAt(text, offset) === level.indent) return false;
    const isItem = this.isList(level) || level.opener === "{" && !level.hasStatements;
    return continues(bare.slice(offset, offset + 60), this.rules, isItem);
  }

  resumes(offset: number): boolean {
    return this.rules.resumes.test(this.masked.bare.slice(offset, offset + 20));
  }

  /** Whether the line whose code ends at `end` needs another after it. */
  isUnfinished(end: number): boolean {
    return this.rules.unfinished.test(this.masked.bare.slice(Math.max(0, end - 12), end));
  }

  #read(): Level[] {
    const { bare, text } = this.masked;
    const stack = [this.#level("", 0, -1)];
    // The levels go on changing after the point, so those at it are copies.
    let copies: Map<Level, Level> | undefined;
    const copy = () => new Map(stack.map((level) => [level, { ...level }]));
    for (const { 0: token, index } of bare.matchAll(this.rules.token)) {
      if (index >= this.point) copies ??= copy();
      if (index > this.point + LOOKAHEAD) break;
      const end = index + token.length;
      const top = stack.at(-1)!;
      if (token[0] === "\n") {
        if (!copies) this.#dropUnclosedLists(stack, end);
        const starts = this.#startsMember(stack.at(-1)!, end);
        const atPoint = copies?.get(top);
        if (starts && atPoint && end > this.next) atPoint.later ??= end;
      } else if (")]}>".includes(token) || this.rules.blocks.close.test(token)) {
        const depth = stack.findLastIndex(({ opener }) =>
          token.length > 1 ? opener.length > 1 : CLOSERS[opener] === token
        );
        // A stray round bracket must not close the blocks around it.
        if (depth < 0 || token !== "}" && token.length === 1 && depth < stack.length - 1) continue;
        const [level] = stack.splice(depth);
        this.pairs.set(level.from, index);
        const atPoint = copies?.get(level);
        if (atPoint && indentAt(text, index) >= level.margin) atPoint.to = index;
      } else stack.push(this.#level(token, end, indentAt(text, top.start)));
    }
    return [...(copies ?? copy()).values()];
  }

  #endsLoop({ start }: Level, at: number): boolean {
    const { bare } = this.masked;
    return bare.startsWith("while", at) &&
      /^do\b(?![^]*\bwhile\b[^{}]*$)/.test(bare.slice(start, at));
  }

  #isLabel(start: number, end: number): boolean {
    const text = this.masked.bare.slice(start, end);
    return this.rules.labels.test(text) || this.rules.named_labels && /^\w+$/.test(text);
  }

  #level(opener: string, from: number, margin: number): Level {
    const { bare } = this.masked;
    const start = from <= this.point
      ? Math.min(startAfter(bare, from), this.point)
      : startAfter(bare, from);
    const line = lineStart(bare, start);
    const column = start - startAfter(bare, line) + indentAt(bare, start);
    return { opener, from, margin, start, outerStart: start, indent: column, hasStatements: false };
  }

  /** A round bracket that was never closed ends where a line stands left of its statement. */
  #dropUnclosedLists(stack: Level[], at: number): void {
    const { bare, text } = this.masked;
    for (let top = stack.at(-1)!; this.isList(top); top = stack.at(-1)!) {
      const [indent, last] = [indentAt(text, at), bare[endBefore(bare, at) - 1]];
      const follows = top.opener === "<"
        ? !",<".includes(last) && endBefore(bare, at) !== this.point
        : /[;:}]/.test(last);
      if (indent > top.margin || !/^[\w@$]/.test(bare[at]) || !follows) return;
      stack.pop();
    }
  }

  /** Moves on to the line that starts at `at`, and says whether a member starts there. */
  #startsMember(level: Level, at: number): boolean {
    const { bare, text } = this.masked;
    if (at <= level.start || ")]}>".includes(bare[at])) return false;
    const end = endBefore(bare, at);
    const last = bare[end - 1];
    const indent = indentAt(text, at);
    const isAligned = indent <= level.indent;
    let starts: boolean;
    if (last === ",") {
      // A body may follow a clause that ends in a comma.
      const isBody = bare[at] === "{" && !this.isList(level) && bare[end - 2] !== "}" &&
        indentAt(text, end) > indent;
      starts = isAligned && !isBody;
    } else if (this.isList(level)) {
      starts = end === this.point && isAligned && !this.continues(at, level);
    } else if (/[;}]/.test(last) && this.#endsLoop(level, at)) starts = false;
    else if (last === ";") starts = true;
    else if (last === ":" && this.#isLabel(level.start, end - 1)) starts = true;
    else {
      starts = (isAligned || this.rules.line_ends_statement || last === "}") &&
        bare[at] !== "{" && !this.continues(at, level) && !this.resumes(at) &&
        !this.isUnfinished(end);
    }
    if (!starts) return false;
    Object.assign(level, { start: at, indent, previous: last });
    if (last === ";") level.hasStatements = true;
    if (";}:".includes(last) || this.rules.line_ends_statement || this.isList(level)) {
      level.outerStart = at;
    }
    return true;
  }
}
