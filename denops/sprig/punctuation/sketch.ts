/**
 * A sketch is the statement at the point inside the headers of the brackets around it, all closed.
 * For `g(a` in a loop in a function, that is `void f() { for (;;) { g(a‸); } }`.
 * It parses in a fraction of a millisecond, and no error elsewhere in the file reaches it.
 */

import { errorsIn } from "../syntax/errors.ts";
import type { Match } from "../syntax/query.ts";
import { View } from "../syntax/view.ts";
import { CLOSERS, startAfter } from "./nesting.ts";
import { rulesOf, textFor } from "./rules.ts";
import type { Site } from "./site.ts";

/** While `rewrites` run, these stand for the members left out of a body: the last if one had a `;`. */
const OMITTED = "…⋮";
const ANY_OMITTED = new RegExp(`[${OMITTED}]`, "g");
/** A longer statement is not parsed on a keystroke. */
const MAX_LENGTH = 8000;
const MAX_REMEMBERED = 500;

/** A capture such as `@comma`, on a node that ends at the point or with the mark. */
export interface MarkCapture {
  text: string;
  settings: Match["settings"];
}

/** One parse of a sketch, with a mark and more text at the point. */
export class Trial {
  #isSound?: boolean;

  constructor(
    private readonly view: View,
    private readonly point: number,
    readonly mark: string,
    /** Where the closing brackets start. */
    private readonly end: number,
  ) {}

  /** What the closing brackets lack does not count. */
  get isSound(): boolean {
    return this.#isSound ??= errorsIn(this.view).every((node) =>
      node.isMissing && node.startIndex > this.end
    );
  }

  /** Whether the code before the point and the code after it are parts of one construct. */
  get joinsNextLine(): boolean {
    const { view, point } = this;
    const [common, parent] = view.path(point - 1, startAfter(view.text, point) + 1);
    return parent !== undefined && !view.language.facts.bodies.includes(common.type);
  }

  /** The captures of that name, or nothing if there is a `@skip` at the point. */
  captures(capture: string): MarkCapture[] | undefined {
    const { view, point } = this;
    const found: MarkCapture[] = [];
    const after = point + this.mark.length;
    const within = { startIndex: point, endIndex: after };
    const matches = rulesOf(view.language)?.query?.matches(view.root, { within }) ?? [];
    for (const { captures, settings } of matches) {
      for (const { name, node } of captures) {
        const { startIndex, endIndex } = node;
        if (startIndex >= after || endIndex < point) continue;
        if (name === "skip") return undefined;
        if (name === capture && endIndex <= after) found.push({ text: view.slice(node), settings });
      }
    }
    return found;
  }
}

export class Sketch {
  readonly #trials = new Map<string, Trial>();

  private constructor(
    private readonly site: Site,
    private readonly before: string,
    private readonly after: string,
    readonly isStandIn = false,
  ) {}

  /** The statement at the point, taken to begin at `start`. */
  static of(site: Site, start = site.nesting.innermost.start): Sketch {
    const { nesting } = site;
    const { levels } = nesting;
    const top = levels.findLastIndex(({ opener }) => opener.length !== 1);
    const block = levels.findLastIndex((level) => level.opener === "{" && !nesting.isList(level));
    // Where the headers do not parse, as with macros, a plain one stands in for the outer ones.
    const bases = block - 1 > top && levels[block - 1].opener === "{" ? [top, block - 1] : [top];
    const base = block > top ? bases.find((at) => headersParse(site, at, block)) ?? block : top;
    const depth = levels.length - 1;
    return new Sketch(
      site,
      textBefore(site, base, depth, start, nesting.point),
      textAfter(site, base, depth),
    );
  }

  /** The item at the point in plain lists of the same bracket, for when its own does not parse. */
  static standIns(site: Site): Sketch[] {
    const { nesting } = site;
    const { levels, innermost: { opener, start }, masked, point, rules } = nesting;
    const header = opener && nesting.header(levels.length - 1) + opener;
    const item = rewritten(site, nesting.folded(masked.code, start, point));
    return rules.stand_ins.filter(({ when }) => when.test(header)).map(({ text }) => {
      const [before, after] = text.split("$0");
      return new Sketch(site, rules.prelude + before + item, after ?? "", true);
    });
  }

  /** Whether any trial so far was sound, other than by a comma. */
  get hasParsed(): boolean {
    return this.#trials.values().some((trial) => trial.mark !== "," && trial.isSound);
  }

  /** Nothing if it would take too long. */
  with(mark: string, rest = ""): Trial | undefined {
    const { site, before, after } = this;
    if (before.length + rest.length > MAX_LENGTH) return undefined;
    const text = before + mark + rewritten(site, rest).replace(/,$/, "");
    if (!this.#trials.has(text)) {
      this.#trials.set(
        text,
        new Trial(viewOf(site, text + after), before.length, mark, text.length),
      );
    }
    return this.#trials.get(text);
  }
}

function viewOf({ language, place: { scope } }: Site, text: string): View {
  return View.of(language, [text], scope);
}

/** Whether the headers from `base` to `depth` parse. */
function headersParse(site: Site, base: number, depth: number): boolean {
  const { from } = site.nesting.levels[depth];
  const head = textBefore(site, base, depth, from, from);
  const text = head + textAfter(site, base, depth);
  const known = site.language.memo(headersParse, () => new Map<string, boolean>());
  if (!known.has(text)) {
    if (known.size >= MAX_REMEMBERED) known.clear();
    const trial = new Trial(viewOf(site, text), 0, "", head.length);
    known.set(text, text.length <= MAX_LENGTH && trial.isSound);
  }
  return known.get(text)!;
}

/** What stands in for everything up to the inside of `levels[base]`. */
function plainHeader({ nesting }: Site, base: number): string {
  const { opener } = nesting.levels[base];
  return opener.length === 1 && textFor(nesting.rules.hosts, nesting.header(base) + opener) || "";
}

/** The headers from `base` to `depth`, and then the member from `start` to `end`. */
function textBefore(site: Site, base: number, depth: number, start: number, end: number): string {
  const { nesting } = site;
  const { levels, masked, rules } = nesting;
  let text = plainHeader(site, base);
  for (let at = base; at <= depth; at++) {
    const level = levels[at];
    // The first items tell a tuple from a bracketed expression, and `for (;;)` from both.
    const from = level.opener === "(" ? level.from : at < depth ? level.start : start;
    if (level.previous && from !== level.from) text += OMITTED[Number(level.hasStatements)];
    text += nesting.folded(masked.code, from, at < depth ? levels[at + 1].from : end);
  }
  return rules.prelude + rewritten(site, text).replace(ANY_OMITTED, "");
}

/** What closes the levels from `depth` out to `base`. */
function textAfter(site: Site, base: number, depth: number): string {
  const { nesting } = site;
  const { levels } = nesting;
  let text = "";
  for (let at = depth; at > base; at--) {
    const { opener } = levels[at];
    text += CLOSERS[opener];
    if (nesting.isList(levels[at - 1])) continue;
    text += statementEnd(site, at);
  }
  const opened = plainHeader(site, base).replace(/\([^()]*\)/g, "").match(/[([{]/g) ?? [];
  return text + opened.reverse().map((opener) => CLOSERS[opener]).join("");
}

/** What ends the statement after the closing bracket of `levels[depth]`. */
function statementEnd({ nesting }: Site, depth: number): string {
  const { levels, masked: { bare }, rules } = nesting;
  const { opener, to } = levels[depth];
  const header = nesting.header(depth) + opener;
  const known = textFor(rules.tails, header);
  if (known !== undefined) return known;
  const after = to === undefined ? undefined : bare[startAfter(bare, to + 1)];
  if (after === ";") return after;
  if (!nesting.isList(levels[depth])) return "";
  const body = textFor(rules.bodies, header + CLOSERS[opener])?.replace("$0", "");
  return body ?? (after === "{" ? "{}" : levels[depth - 1].hasStatements ? ";" : "");
}

function rewritten({ nesting }: Site, text: string): string {
  return nesting.rules.rewrites.reduce((all, { when, text }) => all.replace(when, text), text);
}
