/**
 * Parses a search as it is written after `:Sprig query`. Nothing in it is evaluated.
 *
 *     line  = patterns ["in" logic] {"|" call}
 *     logic = calls joined by "or", "and", "not" and parentheses, and in an argument by "|"
 *     call  = "@" capture | word ["(" arguments ")"]
 */

import { CAPTURE_NAME, type Pattern, scanPatterns } from "./patterns.ts";
import { Scanner, type Slot } from "./scanner.ts";
import { takesSteps } from "./steps.ts";
import { type Literal, SearchError, type Spot, type Term } from "./term.ts";

export interface Line {
  patterns: Pattern[];
  selector?: Term;
  /** The steps, and perhaps a sink. */
  stages: Term[];
}

export const MAX_DEPTH = 40;

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", '"': '"', "\\": "\\" };

export function parseLine(source: string): Line {
  const scanner = new Scanner(source);
  const patterns = scanPatterns(scanner);
  const selector = scanner.accept(/in\b/y) ? logic(scanner, "selector", 0) : undefined;
  const stages: Term[] = [];
  while (scanner.accept(/\|/y)) stages.push(call(scanner, "stage", 0));
  if (scanner.peek() === "") return { patterns, selector, stages };
  const joints = selector ? '"and", "or" or "|"' : '"in" or "|"';
  throw scanner.expected(stages.length > 0 ? '"|"' : joints);
}

/** A selector or a step by itself, as the APIs take them. */
export function parseTerm(source: string, slot: "selector" | "step"): Term {
  const scanner = new Scanner(source);
  const term = logic(scanner, slot, 0);
  if (scanner.peek() !== "") throw scanner.expected("nothing more");
  return term;
}

function joined(scanner: Scanner, name: string, joint: RegExp, operand: () => Term): Term {
  const terms = [operand()];
  while (scanner.accept(joint)) terms.push(operand());
  return terms.length === 1 ? terms[0] : { name, terms, literals: [], at: terms[0].at };
}

function logic(scanner: Scanner, slot: "selector" | "step", depth: number): Term {
  const atom = (depth: number): Term => {
    const at = scanner.spot();
    if (depth > MAX_DEPTH) throw new SearchError("it nests too deeply", at);
    if (scanner.accept(/not\b/y)) {
      return { name: "not", terms: [chain(depth + 1)], literals: [], at };
    }
    if (!scanner.accept(/\(/y)) return call(scanner, slot, depth);
    const inner = logic(scanner, slot, depth + 1);
    if (!scanner.accept(/\)/y)) throw scanner.expected('")"');
    return inner;
  };
  const chain = (depth: number): Term =>
    slot === "step" ? joined(scanner, "pipe", /\|/y, () => atom(depth)) : atom(depth);
  return joined(scanner, "or", /or\b/y, () => joined(scanner, "and", /and\b/y, () => chain(depth)));
}

function call(scanner: Scanner, slot: Slot, depth: number): Term {
  const at = scanner.spot();
  const capture = slot === "selector" ? undefined : scanner.take(CAPTURE_NAME);
  const name = capture ?? scanner.take(/[A-Za-z_]\w*/y);
  if (!name) {
    const wanted = slot === "selector"
      ? "buffers, such as any or filetype(python)"
      : `a step${slot === "stage" ? " or a sink" : ""}`;
    throw scanner.expected(wanted, slot);
  }
  const term: Term = { name, terms: [], literals: [], at };
  if (capture || !scanner.accept(/\(/y) || scanner.accept(/\)/y)) return term;
  do {
    if (takesSteps(name)) term.terms.push(logic(scanner, "step", depth + 1));
    else term.literals.push(literal(scanner, { argumentOf: name, index: term.literals.length }));
  } while (scanner.accept(/,/y));
  if (!scanner.accept(/\)/y)) throw scanner.expected('")"');
  return term;
}

function literal(scanner: Scanner, slot: Slot): Literal {
  const at: Spot = scanner.spot();
  if (scanner.peek() === "'") return { value: scanner.quoted(), at };
  if (scanner.peek() === '"') {
    // Any other backslash stays, so that a pattern's needs no doubling.
    const value = scanner.quoted().replace(/\\(.)/gs, (all, char) => ESCAPES[char] ?? all);
    return { value, at };
  }
  const bare = scanner.take(/[^,()|]+/y);
  if (!bare) throw scanner.expected("a value", slot);
  if (/^[(|]/.test(scanner.peek())) {
    throw new SearchError(`a value with ${scanner.peek()} in it needs quotes`, at);
  }
  return { value: bare.trimEnd(), at };
}
