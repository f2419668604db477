/** Finds the tree-sitter query at the start of a line, and its patterns. tree-sitter reads them. */

import { type Scanner, Unfinished } from "./scanner.ts";
import { SearchError, type Spot } from "./term.ts";

export interface Pattern {
  /** As tree-sitter takes it. */
  source: string;
  /** The names of its captures. */
  captures: string[];
  at: Spot;
  /** How many characters `source` has in front of what was written. */
  lead: number;
}

export const CAPTURE_NAME = /@[\p{L}\p{N}_][\p{L}\p{N}_.-]*/uy;
const NODE_TYPE = /[\p{L}_][\p{L}\p{N}_]*(?:\/\w+)?/uy;
const COMMENT = /;.*/y;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]" };

/** The capture that a pattern gets if it has none to show. */
const WHOLE = "match";

/** As in Neovim's queries, such a capture only serves predicates. */
export function isPrivate(capture: string): boolean {
  return capture.startsWith("_");
}

/** Stops before a `|` or an `in`. */
export function scanPatterns(scanner: Scanner): Pattern[] {
  const patterns: Pattern[] = [];
  do patterns.push(scanPattern(scanner)); while (startsPattern(scanner));
  return patterns;
}

function skipComments(scanner: Scanner): void {
  while (scanner.accept(COMMENT));
}

/** A second bare word is more likely a step that lacks its `|` than another node type. */
function startsPattern(scanner: Scanner): boolean {
  skipComments(scanner);
  return /^[(["]/.test(scanner.peek());
}

function scanPattern(scanner: Scanner): Pattern {
  skipComments(scanner);
  const at = scanner.spot();
  const captures: string[] = [];
  const written = (from: number) => scanner.source.slice(from, scanner.offset);

  scanner.take(/\w+\s*:\s*(?=[(["_])/y);
  const type = scanner.offset === at.offset ? scanner.take(NODE_TYPE) : undefined;
  if (!type && !scanner.take(/_/y)) {
    if (scanner.peek() === '"') scanner.quoted();
    else if (CLOSERS[scanner.peek()]) scanBrackets(scanner, captures);
    else throw scanner.expected("a node type or a tree-sitter query", "node");
  }
  let [source, lead] = type ? [`(${type})`, 1] : [written(at.offset), 0];

  const suffixes = scanner.offset;
  do skipComments(scanner); while (scanner.take(/[*+?]/y) || scanCapture(scanner, captures));
  source += written(suffixes);
  const own = captures.every(isPrivate) ? `\n@${WHOLE}` : "";

  // By itself, a predicate after a pattern would be a pattern of its own, and test nothing.
  const predicates = scanner.offset;
  while (/^\(\s*#/.test(scanner.source.slice(scanner.offset, scanner.offset + 20))) {
    scanBrackets(scanner, []);
    skipComments(scanner);
  }
  if (scanner.offset > predicates) {
    [source, lead] = [`(${source}${written(predicates)}\n)`, lead + 1];
  }
  return { source: source + own, captures: own ? [...captures, WHOLE] : captures, at, lead };
}

function scanCapture(scanner: Scanner, captures: string[]): boolean {
  const capture = scanner.take(CAPTURE_NAME);
  if (capture) captures.push(capture.slice(1));
  return Boolean(capture);
}

/** Deeper than any real query, and far from where tree-sitter's own parser runs out of stack. */
const MAX_NESTING = 100;

function scanBrackets(scanner: Scanner, captures: string[]): void {
  const open: Spot[] = [];
  do {
    const at = scanner.spot();
    const char = scanner.peek();
    const opener = open.at(-1);
    const closer = opener && CLOSERS[scanner.source[opener.offset]];
    if (opener && (char === "" || char === "|")) {
      const problem = `this ${scanner.source[opener.offset]} is never closed`;
      throw char ? new SearchError(problem, opener) : new Unfinished(problem, opener, "node");
    } else if (char === '"') scanner.quoted();
    else if (!scanner.take(COMMENT) && !scanCapture(scanner, captures)) {
      if (char === closer) open.pop();
      else if (char === ")" || char === "]") throw scanner.expected(closer!);
      else if (CLOSERS[char] && open.push(at) > MAX_NESTING) {
        throw new SearchError("the query nests too deeply", at);
      }
      scanner.offset++;
    }
  } while (open.length > 0);
}
