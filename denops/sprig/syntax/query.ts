import type * as treeSitter from "web-tree-sitter";
import { messageOf } from "../base/report.ts";
import { advance } from "../text/position.ts";
import { compilePredicate, type Predicate } from "./predicates.ts";
import { plainName, REGROUPED, regroupedCaptures, widened } from "./regrouped_captures.ts";
import { isCrash, type Node, type Runtime } from "./runtime.ts";
import { StandIn } from "./stand_in.ts";

/** Offsets into a view's text. A node is one. */
export interface Span {
  startIndex: number;
  endIndex: number;
}

export interface Capture {
  name: string;
  node: Node;
}

export interface Match {
  /** Which pattern of the query matched, from 0. */
  pattern: number;
  captures: Capture[];
  /** From `(#set! key value)`. A key with no value gives "true". */
  settings: Readonly<Record<string, string>>;
  /** Other directives, such as `offset!`, with captures written as "@name". */
  directives: readonly { name: string; args: string[] }[];
}

/** A query does not compile. */
export class QueryError extends Error {
  /** From 1. */
  readonly line: number;
  readonly column: number;

  constructor(readonly problem: string, source: string, readonly offset: number) {
    const { line, character } = advance({ line: 1, character: 0 }, source.slice(0, offset));
    super(`${problem} at line ${line}, column ${character + 1}`);
    [this.line, this.column] = [line, character + 1];
  }

  /** For a query that is `parts` joined by line breaks: the one at fault, and the offset in it. */
  within(parts: readonly string[]): { index: number; offset: number } {
    let [index, offset] = [0, this.offset];
    while (index < parts.length - 1 && offset > parts[index].length) {
      offset -= parts[index++].length + 1;
    }
    return { index, offset };
  }
}

/** Strings and comments, to pass over, or a predicate that the library would treat its own way. */
const OVERRIDDEN = /"(?:\\.|[^"\\])*"|;.*|#(?:any-)?(?:not-)?match\?|#set!/g;

type Pattern = Pick<Match, "settings" | "directives"> & { predicates: Predicate[] };

/** A compiled query, with Neovim's predicates. */
export class Query {
  readonly #query: treeSitter.Query;
  readonly #patterns: Pattern[] = [];
  readonly #isRegrouped: boolean;

  /** Throws a `QueryError`. */
  constructor(runtime: Runtime, grammar: treeSitter.Language, source: string) {
    this.#isRegrouped = REGROUPED.test(source);
    // In capitals the library hands them over untouched, and every offset stays the same.
    const masked = source.replace(
      OVERRIDDEN,
      (text) => text[0] === "#" ? text.toUpperCase() : text,
    );
    try {
      this.#query = new runtime.Query(grammar, masked);
    } catch (error) {
      throw isCrash(error) ? error : explain(error, source);
    }
    for (let index = 0; index < this.#query.patternCount(); index++) {
      try {
        this.#patterns.push(compilePattern(this.#query.predicatesForPattern(index)));
      } catch (error) {
        const bytes = new TextEncoder().encode(source);
        const before = bytes.subarray(0, this.#query.startIndexForPattern(index));
        this.#query.delete();
        throw new QueryError(messageOf(error), source, new TextDecoder().decode(before).length);
      }
    }
  }

  get captureNames(): readonly string[] {
    return this.#isRegrouped ? this.#query.captureNames.map(plainName) : this.#query.captureNames;
  }

  /**
   * The matches in `node`. With `within`, only those whose pattern's root overlaps that span or
   * touches one of its ends. With `depth`, only those that start at most so far below `node`.
   */
  matches(node: Node, options: { within?: Span; depth?: number } = {}): Match[] {
    const { depth } = options;
    const within = options.within && this.#isRegrouped
      ? widened(node, options.within)
      : options.within;
    const found = this.#query.matches(node instanceof StandIn ? node.source : node, {
      // This version of the library takes these two in bytes of UTF-16.
      startIndex: within && 2 * Math.max(0, within.startIndex - 1),
      endIndex: within && 2 * (within.endIndex + 1),
      maxStartDepth: depth,
    });
    const matches: Match[] = [];
    for (const { patternIndex: pattern, captures: parsed } of found) {
      const { predicates, settings, directives } = this.#patterns[pattern];
      const captures = this.#isRegrouped ? regroupedCaptures(node, parsed, settings) : parsed;
      if (!predicates.every((holds) => holds(captures as treeSitter.QueryCapture[]))) continue;
      if (this.#isRegrouped) { for (const each of captures) each.name = plainName(each.name); }
      matches.push({ pattern, captures, settings, directives });
    }
    return matches;
  }

  delete(): void {
    this.#query.delete();
  }
}

function compilePattern(steps: treeSitter.QueryPredicate[]): Pattern {
  const settings: Record<string, string> = Object.create(null);
  const directives: { name: string; args: string[] }[] = [];
  const predicates: Predicate[] = [];
  for (const step of steps) {
    const args = step.operands.map((arg) => arg.type === "string" ? arg.value : `@${arg.name}`);
    if (step.operator === "SET!") {
      const [key, value = "true"] = step.operands[0]?.type === "capture" ? args.slice(1) : args;
      if (key === undefined) throw new Error("#set! takes a key and, optionally, a value");
      settings[key] = value;
    } else if (step.operator.endsWith("!")) directives.push({ name: step.operator, args });
    else predicates.push(compilePredicate(step));
  }
  return { settings, directives, predicates };
}

function explain(error: unknown, source: string): QueryError {
  const message = messageOf(error);
  const problem = message.startsWith("Bad pattern structure")
    ? "a pattern that the grammar can never produce"
    : message.startsWith("Bad syntax")
    ? "bad query syntax"
    : message.replace(/^Bad node name/, "unknown node type").replace(/^Bad/, "unknown");
  return new QueryError(problem, source, (error as { index?: number }).index ?? 0);
}
