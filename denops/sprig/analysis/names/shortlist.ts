/**
 * Picks a bounded number of names for what was typed, without knowing which filter follows. Names
 * that start with it come first, then those that contain it, then looser matches. So what a
 * stricter filter would keep is never pushed out by what it would drop.
 */

/** A name, prepared for matching. */
export interface Name {
  readonly text: string;
  readonly lower: string;
  /** A bit for each character in it, which rules out most names without reading them. */
  readonly mask: number;
}

export function nameOf(slice: string): Name {
  // A slice keeps all of the text that it was cut from alive, and this copy does not.
  const text = ` ${slice}`.slice(1);
  const lower = text.toLowerCase();
  let mask = 0;
  for (let at = 0; at < lower.length; at++) mask |= bitOf(lower.charCodeAt(at));
  return { text, lower, mask };
}

const bitOf = (code: number) => 1 << (code >= 97 && code <= 122 ? code - 97 : 26 + code % 6);

/** The mask of the characters that start a part of it, among its first `length`. */
export function initialsOf(name: Name, length = Infinity): number {
  let mask = 0;
  for (let at = 0; at < length && at < name.lower.length; at++) {
    if (startsPart(name, at)) mask |= bitOf(name.lower.charCodeAt(at));
  }
  return mask;
}

enum Fit {
  Prefix,
  PrefixInOtherCase,
  Substring,
  Abbreviation,
  Scattered,
}

/** Whether a part of a name, as in `get_name` or `getName`, starts at `at`. */
function startsPart({ text, lower }: Name, at: number): boolean {
  return at === 0 || text[at] !== lower[at] || "_-$".includes(text[at - 1]);
}

function fitOf(typed: Name, name: Name): Fit | undefined {
  const found = name.lower.indexOf(typed.lower);
  if (found === 0) return name.text.startsWith(typed.text) ? Fit.Prefix : Fit.PrefixInOtherCase;
  if (found > 0) return Fit.Substring;
  for (let index = 0, at = 0; index < typed.lower.length; index++) {
    at = name.lower.indexOf(typed.lower[index], at) + 1;
    if (at === 0) return undefined;
  }
  let matched = 0;
  for (let at = 0, follows = false; at < name.lower.length; at++) {
    follows = name.lower[at] === typed.lower[matched] && (follows || startsPart(name, at));
    if (follows && ++matched === typed.lower.length) return Fit.Abbreviation;
  }
  return Fit.Scattered;
}

/** Whether `name` has the typed letters at best with others between them. */
export function isScattered(typed: Name, name: Name): boolean {
  return (fitOf(typed, name) ?? Fit.Scattered) === Fit.Scattered;
}

export class Shortlist<T> {
  readonly typed: Name;
  readonly #tiers: T[][] = [[], [], [], [], []];
  readonly #seen = new Set<string>();

  /** With `repeats`, a name can be on the list more than once. */
  constructor(
    typed: string,
    private readonly limit: number,
    private readonly options = { repeats: false },
  ) {
    this.typed = nameOf(typed);
  }

  /** Whether nothing that is added from now on can make the list. */
  get isFull(): boolean {
    return this.#tiers[Fit.Prefix].length >= this.limit;
  }

  /** Whether a name that does not start with what was typed can still make the list. */
  get wantsLooser(): boolean {
    const [exact, otherCase, inside] = this.#tiers;
    return exact.length + otherCase.length + inside.length < this.limit;
  }

  /** Of two that fit alike, the one added first stays first. A name is only added once. */
  add(name: Name, value: T): void {
    const tier = this.#tierFor(name);
    if (!tier) return;
    if (!this.options.repeats) this.#seen.add(name.text);
    tier.push(value);
  }

  /** Whether `add` would take it. */
  wants(name: Name): boolean {
    return this.#tierFor(name) !== undefined;
  }

  /** Keeps a name off the list. */
  exclude(text: string): void {
    this.#seen.add(text);
  }

  get values(): T[] {
    return this.#tiers.flat().slice(0, this.limit);
  }

  #tierFor(name: Name): T[] | undefined {
    const { mask } = this.typed;
    if ((name.mask & mask) !== mask || this.#seen.has(name.text)) return undefined;
    const fit = fitOf(this.typed, name);
    return fit !== undefined && this.#tiers[fit].length < this.limit ? this.#tiers[fit] : undefined;
  }
}
