/** Compiles a search's patterns for each language, and reports those that fit none. */

import type { Language } from "../syntax/language.ts";
import { type Query, QueryError } from "../syntax/query.ts";
import { isCrash } from "../syntax/runtime.ts";
import type { Pattern } from "./patterns.ts";
import { SearchError, type Spot } from "./term.ts";

/** The errors that depend on the grammar. Any other makes a pattern wrong in every language. */
const MISFIT = /^(unknown (node type|field name)|a pattern that)/;

interface Misfit {
  problem: string;
  at: Spot;
  languages: string[];
}

/** A search's query in each language that it meets, without the patterns that do not fit there. */
export class Queries {
  readonly #compiled = new Map<Language, Query | undefined>();
  readonly #fitted = new Set<Pattern>();
  readonly #misfits = new Map<Pattern, Misfit>();

  constructor(private readonly patterns: readonly Pattern[]) {}

  /** Nothing if no pattern fits. Throws a `SearchError` for one that could fit no language. */
  for(language: Language): Query | undefined {
    if (!this.#compiled.has(language)) this.#compiled.set(language, this.#compile(language));
    return this.#compiled.get(language);
  }

  /** Whether any language was met. */
  get used(): boolean {
    return this.#compiled.size > 0;
  }

  get fitted(): boolean {
    return this.#fitted.size > 0;
  }

  /** What is wrong with each pattern that has fitted no language. */
  faults(): SearchError[] {
    return [...this.#misfits].filter(([pattern]) => !this.#fitted.has(pattern))
      .map(([, { problem, at, languages }]) =>
        new SearchError(`${problem} in ${languages.join(", ")}`, at)
      );
  }

  [Symbol.dispose](): void {
    try {
      for (const query of this.#compiled.values()) query?.delete();
    } catch (error) {
      if (!isCrash(error)) throw error;
    }
  }

  #compile(language: Language): Query | undefined {
    const left = [...this.patterns];
    while (left.length > 0) {
      try {
        const query = language.compileOnce(left.map(({ source }) => source).join("\n"));
        for (const pattern of left) this.#fitted.add(pattern);
        return query;
      } catch (error) {
        if (!(error instanceof QueryError)) throw error;
        const { index, offset } = error.within(left.map(({ source }) => source));
        this.#reject(left.splice(index, 1)[0], error.problem, offset, language);
      }
    }
  }

  #reject(pattern: Pattern, problem: string, offset: number, { name }: Language): void {
    const { source, offset: start } = pattern.at;
    const at = {
      source,
      offset: Math.min(source.length, start + Math.max(0, offset - pattern.lead)),
    };
    if (!MISFIT.test(problem)) throw new SearchError(problem, at);
    // The language that got furthest is the one that was meant.
    const known = this.#misfits.get(pattern);
    if (known?.at.offset === at.offset) known.languages.push(name);
    else if (!known || known.at.offset < at.offset) {
      this.#misfits.set(pattern, { problem, at, languages: [name] });
    }
  }
}
