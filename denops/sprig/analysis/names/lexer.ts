/**
 * Splits one line into tokens, with no parse and no knowledge of the lines before it. That is
 * rough, but it works on broken code and far from the cursor, which is what ranking needs.
 */

import type { Language } from "../../syntax/language.ts";
import { literally } from "../../text/words.ts";
import { rulesOf } from "../scopes/capture.ts";
import { vocabularyOf } from "./vocabulary.ts";

/** There is one for each text, so tokens are compared by identity. */
export interface Token {
  readonly text: string;
  readonly lower: string;
  /** "access" is what stands before a member, such as `.` or `->`. */
  readonly kind: "name" | "keyword" | "access" | "mark";
  /** The token itself, but one and the same for all names. */
  shape: Token;
}

export interface LexedLine {
  /** Ends in `LINE_END`, unless the line has no code. */
  code: Token[];
  /** The words of its comments and strings. */
  prose: Token[];
  indent: number;
  /** A mark of a long comment or string that has no partner in the line. */
  unpaired?: string;
}

/** A longer line is data or generated. */
const MAX_LINE = 400;

function newToken(text: string, kind: Token["kind"]): Token {
  const token = { text, lower: text.toLowerCase(), kind } as Token;
  token.shape = kind === "name" ? ANY_NAME : token;
  return token;
}

const ANY_NAME = newToken("name", "mark");
const STRING = newToken("string", "mark");
const NUMBER = newToken("number", "mark");
export const LINE_END: Token = newToken("\n", "mark");

export class Lexer {
  /** The opening and closing marks of the comments and strings that can span lines. */
  readonly longQuotes: string[][];
  readonly #tokens = new Map<string, Token>();
  readonly #pattern: RegExp;
  readonly #word: RegExp;
  readonly #access: RegExp;
  readonly #keywords: Set<string>;
  readonly #sigils: string;

  /** Without a language, all of the text counts as code. */
  constructor(language?: Language) {
    const { quotes = [], word_characters = "" } = language?.facts ?? {};
    const { line_comments = [], keywords = {} } = language ? vocabularyOf(language) : {};
    const { sigils = "", access = "[.]" } = language ? rulesOf(language) : {};
    const letters = `\\p{L}\\p{M}_${literally(word_characters)}`;
    const word = `[${letters}][${letters}\\p{N}]*`;
    const anyOf = (patterns: string[]) => `(${patterns.join("|") || "(?!)"})`;
    this.longQuotes = quotes.filter(([open]) => open.length > 1 || open === "`");
    const literal = ([open, close]: string[]) =>
      `${literally(open)}(?:\\\\.|[^\\\\])*?${literally(close)}`;
    const groups = [
      anyOf(quotes.map(literal)),
      anyOf(this.longQuotes.flat().map(literally)),
      anyOf(line_comments.map((mark) => `${literally(mark)}.*`)),
      `([${literally(sigils)}]*${word})`,
      "(\\p{N}[\\p{L}\\p{N}_]*)",
      "[-+*%<>=!&|^?:.]+|\\S",
    ];
    this.#pattern = new RegExp(groups.join("|"), "gu");
    this.#sigils = sigils;
    this.#word = new RegExp(word, "gu");
    this.#access = new RegExp(`(?:${access})$`);
    this.#keywords = new Set(Object.keys(keywords).flatMap((words) => words.split(" ")));
  }

  /** How many different tokens it has met. */
  get size(): number {
    return this.#tokens.size;
  }

  /** The token of a name or a keyword. */
  word(text: string): Token {
    return this.#tokens.get(text) ?? this.#add(text, this.#keywords.has(text) ? "keyword" : "name");
  }

  /** `keyword`, which `before` ends in, with the sigils that stand before it. */
  withSigils(before: string, keyword: string): string {
    let start = before.length - keyword.length;
    while (start > 0 && this.#sigils.includes(before[start - 1])) start--;
    return before.slice(start);
  }

  line(whole: string): LexedLine {
    const text = whole.slice(0, MAX_LINE);
    const line: LexedLine = { code: [], prose: [], indent: text.search(/\S|$/) };
    const addProse = (part: string) => {
      for (const word of part.match(this.#word) ?? []) line.prose.push(this.word(word));
    };
    for (const match of text.matchAll(this.#pattern)) {
      const [found, literal, unpaired, comment, word, number] = match;
      if (literal || comment) addProse(found);
      if (literal?.match(/^["'`]/)) line.code.push(STRING);
      else if (word) line.code.push(this.word(word));
      else if (number) line.code.push(NUMBER);
      else if (unpaired) line.unpaired = unpaired;
      else if (!literal && !comment) line.code.push(this.#mark(found));
    }
    if (line.code.length > 0) line.code.push(LINE_END);
    return line;
  }

  #mark(text: string): Token {
    return this.#tokens.get(text) ??
      this.#add(text, this.#access.test(`a${text}`) ? "access" : "mark");
  }

  #add(slice: string, kind: Token["kind"]): Token {
    // A slice keeps all of the text that it was cut from alive, and this copy does not.
    const token = newToken(` ${slice}`.slice(1), kind);
    this.#tokens.set(token.text, token);
    return token;
  }
}
