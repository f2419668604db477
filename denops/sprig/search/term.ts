/** The parts of a search as data, whether they were typed on one line or built in code. */

import { show } from "../base/schema.ts";
import type { UserFunction } from "../config/user_code.ts";

/** A place in what the user wrote. */
export interface Spot {
  source: string;
  offset: number;
}

export interface Literal {
  value: string;
  at?: Spot;
}

/** A word and its arguments. `and`, `or`, `not` and `pipe` are words too. */
export interface Term {
  name: string;
  terms: Term[];
  literals: Literal[];
  /** A user's function that stands for itself, and has no name. */
  fn?: UserFunction;
  at?: Spot;
}

/** How many arguments a word takes, and whether they are terms or literals. */
export interface Signature {
  takes?: "terms" | "literals";
  /** One of each by default, if it takes any. */
  least?: number;
  most?: number;
  /** A call of it, for messages. */
  example?: string;
}

/** How much of a long line is shown on either side of a mistake. */
const CONTEXT = 36;

/** A mistake in a search. With a spot, the message has the column and points at it. */
export class SearchError extends Error {
  constructor(readonly problem: string, readonly at?: Spot) {
    super(at ? pointing(problem, at) : problem);
  }
}

function pointing(problem: string, { source, offset }: Spot): string {
  const above = source.slice(0, offset).split("\n");
  const before = [...above.at(-1)!];
  const after = [...source.slice(offset).split("\n", 1)[0]];
  const head = (before.length > CONTEXT + 1 ? ["…", ...before.slice(-CONTEXT)] : before).join("");
  const tail = (after.length > CONTEXT + 1 ? [...after.slice(0, CONTEXT), "…"] : after).join("");
  const line = source.includes("\n") ? `line ${above.length}, ` : "";
  const excerpt = (head + tail).replace(/\p{Cc}/gu, " ");
  return `${line}column ${before.length + 1}: ${problem}\n${excerpt}\n${" ".repeat(width(head))}^`;
}

/** In a terminal's cells. */
function width(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{Mn}/gu, "").replace(wide, "  ")].length;
}

/** The entry for a term's word, once its arguments are known to fit. `kind` names the table. */
export function lookUp<T extends Signature>(
  table: Readonly<Record<string, T>>,
  term: Term,
  kind: string,
  others: readonly string[] = [],
): T {
  const { name, at } = term;
  if (!Object.hasOwn(table, name)) {
    const known = [...Object.keys(table), ...others].filter((word) => word !== "pipe");
    const what = term.fn ? "a function is no" : `${show(name)} is no`;
    throw new SearchError(`${what} ${kind}. There are: ${known.join(", ")}`, at);
  }
  const word = table[name];
  const { takes, least = takes ? 1 : 0, most = takes ? 1 : 0, example } = word;
  const given = [...term.terms, ...term.literals];
  const hint = example ? `, as in ${example}` : "";
  if (given.length < least) throw new SearchError(`${name} needs an argument${hint}`, at);
  if (given.length > most) {
    const limit = ["no argument", "one argument"][most] ?? `at most ${most} arguments`;
    throw new SearchError(`${name} takes ${limit}${hint}`, given[most].at ?? at);
  }
  return word;
}
