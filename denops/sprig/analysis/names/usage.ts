/** How the code around a cursor uses each name that fits what is being typed. */

import type { Token } from "./lexer.ts";
import type { NearLine, Neighbourhood, Stretch } from "./neighbourhood.ts";

/** So many tokens before a use are compared with those before the cursor. */
const CONTEXT = 6;
/** A use so many lines away counts half as much as one at the cursor. */
const HALF_WEIGHT_LINES = 4;

/**
 * "Alike" uses are those on the cursor's side of the line between members and plain names. A sum
 * adds up uses, and counts each less the further away it is.
 */
export class Usage {
  /** At index n, the sum of the alike uses whose last n tokens are those before the cursor. */
  readonly sameTokens = new Array<number>(CONTEXT + 1).fill(0);
  /** The same, when any name passes for any other. */
  readonly sameShapes = new Array<number>(CONTEXT + 1).fill(0);
  /** The sum of those whose nearest name before them is the one before the cursor. */
  afterSameName = 0;
  /** The most that the line of an alike use has in common with the cursor's, from 0 to 1. */
  similarLine = 0;
  /** The same for the line before each of the two. */
  similarLineBefore = 0;
  countAbove = 0;
  countBelow = 0;
  /** Alike uses in the cursor's own line. */
  countInLine = 0;
  /** The lines of the nearest alike uses. */
  above?: NearLine;
  below?: NearLine;
  /** The token that follows the nearest alike use above. */
  follower?: Token;
  /** The nearest line above with an alike use that is in a block around the cursor. */
  enclosing?: NearLine;
  /** In lines, how near it is used in the other way, and how near it is named in prose. */
  unlikeDistance = Infinity;
  proseDistance = Infinity;

  get count(): number {
    return this.countAbove + this.countBelow;
  }
}

/** By name. It has those that start with what was typed, in any case. */
export type Usages = ReadonlyMap<string, Usage>;

const last = new WeakMap<
  Stretch,
  { key: string; below: Stretch; line: NearLine; usages: Usages }
>();

/** The sources and the ranking of one keystroke share the result, as do the keys of one name. */
export function usagesIn(around: Neighbourhood): Usages {
  const { above, below } = around;
  const [key, line] = [around.typed.toLowerCase(), above.lines.at(-1)!];
  const known = last.get(above);
  if (known?.line === line && known.below === below && key.startsWith(known.key)) {
    return known.usages;
  }
  const usages = new Survey(around, key).usages;
  last.set(above, { key, below, line, usages });
  return usages;
}

class Survey {
  readonly usages = new Map<string, Usage>();
  /** The tokens before the cursor, nearest first. */
  readonly #context: Token[];
  readonly #lastName?: Token;
  readonly #ownLine: Set<Token>;
  readonly #lineBefore: Set<Token>;

  constructor(private readonly around: Neighbourhood, private readonly typed: string) {
    const { above, below } = around;
    const own = above.lines.at(-1)!;
    this.#context = above.tokens.slice(-CONTEXT).reverse();
    this.#lastName = nameBefore(above.tokens, above.tokens.length);
    this.#ownLine = new Set(own.code);
    this.#lineBefore = new Set(above.lineOf[above.tokens.length - own.code.length - 1]?.code);
    for (const stretch of [above, below]) {
      const { tokens, lines } = stretch;
      for (let at = 0; at < tokens.length; at++) {
        if (this.#fits(tokens[at])) this.#note(stretch, at);
      }
      for (const { prose, distance } of lines) {
        for (const token of prose) {
          if (!this.#fits(token)) continue;
          const usage = this.#usageOf(token);
          usage.proseDistance = Math.min(usage.proseDistance, Math.abs(distance));
        }
      }
    }
  }

  #fits({ kind, lower }: Token): boolean {
    if (this.typed !== "" && lower.charCodeAt(0) !== this.typed.charCodeAt(0)) return false;
    return (kind === "name" || kind === "keyword") && lower.startsWith(this.typed);
  }

  #usageOf({ text }: Token): Usage {
    let usage = this.usages.get(text);
    if (!usage) this.usages.set(text, usage = new Usage());
    return usage;
  }

  #note(stretch: Stretch, at: number): void {
    const { tokens, lineOf } = stretch;
    const [usage, line, context] = [this.#usageOf(tokens[at]), lineOf[at], this.#context];
    const distance = Math.abs(line.distance);
    if ((tokens[at - 1]?.kind === "access") !== this.around.isMember) {
      usage.unlikeDistance = Math.min(usage.unlikeDistance, distance);
      return;
    }
    const isAbove = stretch === this.around.above;
    if (isAbove) {
      usage.countAbove++;
      [usage.above, usage.follower] = [line, tokens[at + 1]];
      if (line.isEnclosing) usage.enclosing = line;
    } else {
      usage.countBelow++;
      usage.below ??= line;
    }
    if (distance === 0) usage.countInLine++;

    const weight = (isAbove ? 1 : 0.5) * HALF_WEIGHT_LINES / (HALF_WEIGHT_LINES + distance);
    usage.sameTokens[0] += weight;
    for (let n = 1, isSame = true; n <= context.length && n <= at; n++) {
      if (tokens[at - n].shape !== context[n - 1].shape) break;
      usage.sameShapes[n] += weight;
      isSame &&= tokens[at - n] === context[n - 1];
      if (isSame) usage.sameTokens[n] += weight;
    }
    if (this.#lastName && nameBefore(tokens, at) === this.#lastName) usage.afterSameName += weight;

    if (distance === 0) return;
    let start = at;
    while (lineOf[start - 1] === line) start--;
    usage.similarLine = Math.max(usage.similarLine, overlap(tokens, start, at, this.#ownLine));
    const before = lineOf[start - 1]?.code ?? [];
    const common = overlap(before, 0, before.length, this.#lineBefore);
    usage.similarLineBefore = Math.max(usage.similarLineBefore, common);
  }
}

/** The nearest name among the few tokens before `at`. */
function nameBefore(tokens: readonly Token[], at: number): Token | undefined {
  for (let index = at - 1; index >= 0 && index >= at - CONTEXT; index--) {
    if (tokens[index].kind === "name") return tokens[index];
  }
}

/** The share of the words from `start` to `end` that are in `other`, with one more for doubt. */
function overlap(tokens: readonly Token[], start: number, end: number, other: Set<Token>): number {
  let [words, shared] = [1, 0];
  for (let at = start; at < end; at++) {
    const token = tokens[at];
    if (token.kind !== "name" && token.kind !== "keyword") continue;
    words++;
    if (other.has(token)) shared++;
  }
  return shared / words;
}
