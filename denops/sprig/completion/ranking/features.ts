/**
 * What speaks for or against a name at a cursor. A name's score is the sum of these, each times its
 * weight in weights.json, which `deno task bench menu --fit` makes from real code.
 */

import type { Token } from "../../analysis/names/lexer.ts";
import type { Usage } from "../../analysis/names/usage.ts";
import type { Situation } from "./situation.ts";

export interface Candidate {
  token: Token;
  /** The words of its name, in small letters. */
  parts: readonly string[];
  usage: Usage;
  /** If the scopes have it: its LSP kind, and how many that fit the typed text come before it. */
  symbol?: { kind: string; order: number };
  /** Whether it is a keyword that can stand at the cursor. */
  isDueKeyword: boolean;
  /** Whether the file declares it as a member of the receiver's type. */
  isDeclared?: boolean;
}

type Feature = (candidate: Candidate, situation: Situation) => number | boolean;

/** A sum of uses on a log scale, where none is 0 and one use far away already counts. */
const evidence = (sum: number) => sum === 0 ? 0 : Math.log1p(sum * 50);
/** From 1 for the cursor's own line towards 0, by the logarithm of the distance. */
const nearness = (lines = Infinity) => Math.max(0, 1 - Math.log1p(Math.abs(lines)) / 7);

/** The value of a feature that is seldom there but telling, whose weight the fit would keep small. */
const RARE = 4;

const TYPES = ["Class", "Struct", "Interface", "Enum", "TypeParameter"];
const isKind = ({ symbol }: Candidate, ...kinds: string[]) => kinds.includes(symbol?.kind ?? "");
const isCalled = ({ usage }: Candidate) => usage.follower?.text === "(";

function sharedParts({ parts }: Candidate, others: ReadonlySet<string>): number {
  let shared = 0;
  for (const part of parts) if (others.has(part)) shared++;
  return shared / (parts.length || 1);
}

export const FEATURES: Readonly<Record<string, Feature>> = {
  // The tokens before the cursor: after `rows.push(`, the name that followed `push(` before.
  uses: ({ usage }) => evidence(usage.sameTokens[0]),
  after1Token: ({ usage }) => evidence(usage.sameTokens[1]),
  after2Tokens: ({ usage }) => evidence(usage.sameTokens[2]),
  after3Tokens: ({ usage }) => evidence(usage.sameTokens[3]),
  after4Tokens: ({ usage }) => evidence(usage.sameTokens[4]),
  after6Tokens: ({ usage }) => evidence(usage.sameTokens[6]),
  after1Shape: ({ usage }) => evidence(usage.sameShapes[1]),
  after2Shapes: ({ usage }) => evidence(usage.sameShapes[2]),
  after3Shapes: ({ usage }) => evidence(usage.sameShapes[3]),
  after4Shapes: ({ usage }) => evidence(usage.sameShapes[4]),
  after6Shapes: ({ usage }) => evidence(usage.sameShapes[6]),
  shareAfter1Token: ({ usage: { sameTokens } }) => sameTokens[1] / (sameTokens[0] + 0.05),
  afterSameName: ({ usage }) => evidence(usage.afterSameName),
  similarLine: ({ usage }) => usage.similarLine,
  similarLineBefore: ({ usage }) => usage.similarLineBefore,

  // Distance and frequency.
  usedAbove: ({ usage }) => usage.countAbove > 0,
  usedBelow: ({ usage }) => usage.countBelow > 0,
  usedOnlyBelow: ({ usage }) => usage.countAbove === 0 && usage.countBelow > 0,
  nearAbove: ({ usage }) => nearness(usage.above?.distance),
  nearBelow: ({ usage }) => nearness(usage.below?.distance),
  nearOnlyBelow: ({ usage }) => usage.countAbove === 0 && nearness(usage.below?.distance),
  inLineBefore: ({ usage }) => usage.above?.distance === -1,
  inOwnLine: ({ usage }) => usage.countInLine > 0,
  count: ({ usage }) => Math.log1p(usage.count),
  nearInOtherRole: ({ usage }) => nearness(usage.unlikeDistance),
  inOwnLineInOtherRole: ({ usage }) => usage.unlikeDistance === 0,
  nearInProse: ({ usage }) => nearness(usage.proseDistance),

  // Blocks and scopes.
  inEnclosingBlock: ({ usage }) => nearness(usage.enclosing?.distance),
  inSameBlockAbove: ({ usage }) => usage.above?.levels === 0,
  inSameBlockBelow: ({ usage }) => usage.below?.levels === 0,
  inScope: ({ symbol }) => symbol !== undefined,
  ofReceiverType: ({ isDeclared }) => isDeclared === true,
  firstInScope: ({ symbol }) => symbol ? 1 / (1 + symbol.order) : 0,
  variable: (candidate) => isKind(candidate, "Variable"),
  unusedVariable: (candidate) => isKind(candidate, "Variable") && candidate.usage.count === 1,
  unusedAbove: ({ symbol, usage }) => symbol !== undefined && usage.countAbove === 1,
  unusedSymbol: ({ symbol, usage }) => symbol !== undefined && usage.count <= 1,
  usedOnceNearby: ({ usage }) => usage.count === 1 && nearness(usage.above?.distance),

  // The node that is due.
  dueKeyword: ({ isDueKeyword }) => isDueKeyword,
  unusedKeyword: ({ isDueKeyword, usage }) => isDueKeyword && usage.count === 0,
  strayKeyword: ({ token, isDueKeyword }) => token.kind === "keyword" && !isDueKeyword,
  keywordAtLineStart: ({ isDueKeyword }, { startsLine }) => isDueKeyword && startsLine,
  type: (candidate) => isKind(candidate, ...TYPES),
  typeForType: (candidate, { due }) => due === "type" && isKind(candidate, ...TYPES),
  valueForType: (candidate, { due }) =>
    due === "type" && isKind(candidate, "Variable", "Constant", "Function") && RARE,
  calledAtLineStart: (candidate, { startsLine }) => startsLine && isCalled(candidate),
  called: isCalled,
  variableForNewName: (candidate, { due }) => due === "name" && isKind(candidate, "Variable"),
  symbolForNewName: ({ symbol }, { due }) => due === "name" && symbol !== undefined,
  belowForNewName: ({ usage }, { due }) => due === "name" && nearness(usage.below?.distance),
  // The same name twice in a row is rare: `f(a, a)`, `a = a`, `a.a`.
  repeatsLastName: ({ token }, { lastName }) => token === lastName,

  // Names that belong together: `this.size = size`, `setSize(newSize)`.
  partsInOwnLine: (candidate, { ownParts }) =>
    candidate.usage.countInLine === 0 && sharedParts(candidate, ownParts),
  partsInLastName: (candidate, { lastParts, lastName }) =>
    candidate.token !== lastName && sharedParts(candidate, lastParts),
  partsInLinesBefore: (candidate, { partsBefore }) => sharedParts(candidate, partsBefore),
  partsInHeaders: (candidate, { headerParts }) => sharedParts(candidate, headerParts),
  veryShort: ({ token }) => token.text.length <= 2,
  length: ({ token }) => Math.log(token.text.length),
};

/** The same for the guess that the name is none of those known, as it is when it is first used. */
export const UNKNOWN_FEATURES: Readonly<
  Record<string, (situation: Situation) => number | boolean>
> = {
  unknown: () => 1,
  unknownByLettersTyped: ({ typedLength }) => Math.min(typedLength, 4),
  unknownForNewName: ({ due }) => due === "name",
  unknownAtLineStart: ({ startsLine }) => startsLine,
};
