/** Which mark, if any, is due at the end of the cursor's line. */

import type { Place } from "../place.ts";
import type { Position } from "../text/position.ts";
import { habitOf, hasHangingLists, trailingCommaHabit } from "./habits.ts";
import { legacyVerdict } from "./legacy.ts";
import { indentAt, lineStart, type Nesting, startAfter } from "./nesting.ts";
import { CAPTURES, type Mark, type Site, siteAt } from "./site.ts";
import { type Rule, Sketch, type Trial } from "./sketch.ts";

/**
 * - "yes": the mark is wanted.
 * - "likely": it is wanted unless the closing bracket comes next, which is not expected.
 * - "between": it is wanted only if another statement or item follows, which is not known.
 * - "unsure": it fits, and nothing says whether it is wanted.
 */
export type Verdict = "yes" | "likely" | "between" | "unsure";

export interface Due {
  mark: Mark;
  /** After the line's code, and before any comment. */
  position: Position;
  verdict: Verdict;
}

type Answer = { mark: Mark; verdict: Verdict | "no" };
/** What comes after the line, within its brackets. */
type Sequel = "nothing" | "closer" | "member";

const NO: Answer = { mark: ";", verdict: "no" };
/** No mark follows one of these. */
const OPEN_END = /[,;:{([=\\]/;

export const isSure = ({ verdict }: Answer): boolean => verdict === "yes" || verdict === "likely";

export function markDue(place: Place): Due | undefined {
  const site = siteAt(place);
  return site && markAt(site);
}

export function markAt(site: Site): Due | undefined {
  const { nesting, position } = site;
  const { masked: { bare }, point, next } = nesting;
  if (OPEN_END.test(bare[point - 1])) return undefined;
  const legacy = legacyVerdict(site, [";", ",", ":"]);
  if (legacy === "skip") return undefined;
  const answer = nesting.isUnfinished(point) ? NO : new Decision(site).answer() ?? NO;
  if (legacy && !isSure(answer) && !nesting.continues(next) && bare[next] !== "{") {
    return { mark: legacy, position, verdict: "yes" };
  }
  const { mark, verdict } = answer;
  return verdict === "no" ? undefined : { mark, position, verdict };
}

class Decision {
  readonly #nesting: Nesting;
  readonly #sequel: Sequel;
  /** Whether the next line stands right of where this statement or item starts. */
  readonly #isDeeper: boolean;

  constructor(private readonly site: Site) {
    const { masked: { bare, text }, next, innermost } = this.#nesting = site.nesting;
    const indent = indentAt(text, next);
    // With a bracket still open, what follows further left belongs to the code around it.
    const isOutside = innermost.to === undefined && innermost.opener !== "" &&
      indent <= innermost.margin &&
      (indent < innermost.indent || site.nesting.isList(innermost));
    this.#sequel = next === innermost.to
      ? "closer"
      : site.nesting.resumes(next)
      ? "closer"
      : next === bare.length || isOutside || ")]}".includes(bare[next])
      ? "nothing"
      : "member";
    this.#isDeeper = this.#sequel === "member" && indent > innermost.indent;
  }

  answer(): Answer | undefined {
    const marks = this.#marks();
    if (marks.length === 0) return undefined;
    const { start, outerStart } = this.#nesting.innermost;
    const sketches = [...new Set([start, outerStart])].map((from) => Sketch.of(this.site, from));
    // Where the layout shows a new statement below, that need not be parsed.
    const isPlain = marks[0] === ":" || marks[0] === ";" && this.#nextStartsAfresh();
    const judges = isPlain ? [this.#byItself] : [this.#byNextLine, this.#byItself];
    for (const judge of judges) {
      for (const sketch of sketches) {
        const answer = judge.call(this, sketch, marks);
        if (answer) return answer;
      }
    }
    if (isPlain) return this.#byNextLine(sketches[0], marks);
    for (const sketch of marks.includes(",") ? Sketch.standIns(this.site) : []) {
      const answer = this.#byNextLine(sketch, [","]) ?? this.#byItself(sketch, [","]);
      if (answer) return answer;
    }
  }

  /** The marks that could stand here, likeliest first. */
  #marks(): Mark[] {
    const { innermost, masked: { bare }, rules, point, next } = this.#nesting;
    const has = (mark: Mark) => rules.query?.captureNames.includes(CAPTURES[mark]);
    const isList = this.#nesting.isList(innermost);
    const [line, member] = [lineStart(bare, point), innermost.start]
      .map((start) => bare.slice(start, point).trim());
    const isLabel = !isList && (rules.labels.test(line) || rules.labels.test(member)) &&
      !/[^:]:\s[^\])}]*$/.test(line);
    const isItem = isList || innermost.previous === "," || this.#isDeeper;
    const marks: Mark[] = isItem ? [",", ";"] : [";", ","];
    if (this.#sequel === "member" && this.#nesting.continues(next)) marks.length = 0;
    if (isLabel) marks.unshift(":");
    else if (marks.length > 0 && (this.#isDeeper || /\s\?\s[^:]*$/.test(member))) marks.push(":");
    return marks.filter(has);
  }

  #nextStartsAfresh(): boolean {
    const { masked: { bare, text }, next, innermost } = this.#nesting;
    return this.#sequel === "member" && /[\w$@]/.test(bare[next]) &&
      innermost.previous !== undefined && innermost.start === innermost.outerStart &&
      indentAt(text, next) <= innermost.indent;
  }

  /** Nothing if a `@skip` forbids the mark. */
  #rules(trial: Trial | undefined, mark: Mark): Rule[] | undefined {
    if (!trial?.isSound) return [];
    return trial.rules(CAPTURES[mark])?.filter(({ settings }) => settings.on !== "space");
  }

  /** Parses the line together with the statement or item after it. */
  #byNextLine(sketch: Sketch, marks: Mark[]): Answer | undefined {
    if (this.#sequel !== "member") return undefined;
    const { masked: { code }, point, innermost, rules: { line_ends_statement } } = this.#nesting;
    const end = Math.min(innermost.later ?? Infinity, innermost.to ?? code.length);
    const rest = this.#nesting.folded(code, point, end).trimEnd().replace(/,$/, "");
    const isOneWithNext = () => {
      const plain = sketch.with("", rest);
      return plain?.isSound && plain.joinsNextLine;
    };
    for (const mark of marks) {
      const trial = sketch.with(mark, rest);
      const rules = this.#rules(trial, mark);
      if (!rules) return NO;
      if (rules.length === 0) continue;
      const mayGoOn = this.#isDeeper || this.#joinsString();
      if (mayGoOn && isOneWithNext()) return NO;
      if (mark === ";" && this.#isHeader(sketch)) return NO;
      // Where a line break ends a statement, only the layout tells a list from two statements.
      const isLoose = mark === "," && line_ends_statement && !this.#nesting.isList(innermost);
      if (isLoose && !this.#isDeeper && sketch.with("", rest)?.isSound) continue;
      return { mark, verdict: this.#weigh(rules, mark !== ";" || !line_ends_statement) };
    }
    return isOneWithNext() ? NO : undefined;
  }

  /** Parses the line as the last in its brackets. */
  #byItself(sketch: Sketch, marks: Mark[]): Answer | undefined {
    const { masked: { code }, point, innermost, rules: { line_ends_statement } } = this.#nesting;
    const item = this.#nesting.folded(code, innermost.start, point);
    for (const mark of marks) {
      if (mark === "," && innermost.opener.length !== 1 || mark === ":" && marks[0] !== ":") {
        continue;
      }
      // Not every list may end in a comma, but each takes another item like this one.
      const trial = sketch.with(mark, mark === "," ? `\n${item}` : "\n");
      const rules = this.#rules(trial, mark);
      if (!rules) return NO;
      if (rules.length === 0) continue;
      if (this.#sequel === "member") {
        const opensBody = mark === ";" && this.#isHeader(sketch);
        if (mark !== ":" && (opensBody || this.#isDeeper || this.#joinsString())) return NO;
        return { mark, verdict: this.#weigh(rules, mark !== ";" || !line_ends_statement) };
      }
      const verdict = this.#weigh(rules, false);
      if (verdict !== "yes" || mark === ":") return { mark, verdict };
      const isBetween = rules.every(({ settings }) => settings.between);
      if (mark === ";") return { mark, verdict: isBetween ? "unsure" : "yes" };
      // A comma after a statement would start a list that nothing has announced.
      const isStray = isBetween && !this.#nesting.isList(innermost);
      if (!isStray) return { mark, verdict: this.#lastComma(isBetween) };
    }
  }

  /** Whether a body, or old-style parameters, follow on the next line. */
  #isHeader(sketch: Sketch): boolean {
    const { masked: { bare }, point, next, innermost } = this.#nesting;
    const last = bare[point - 1];
    if (bare[next] !== "{") return last === ")" && this.#isDeeper && innermost.opener === "";
    const isCall = last === ")" &&
      !/=|^(?:return|throw)\b/.test(bare.slice(innermost.start, point));
    return last !== "}" && (isCall || (sketch.with("", "{}")?.isSound ?? true));
  }

  /** Whether the string that ends this line and the one that starts the next read as one text. */
  #joinsString(): boolean {
    const { masked: { text, bare }, point, next, innermost, rules } = this.#nesting;
    const after = /^\w{0,2}"/.exec(bare.slice(next, next + 3))?.[0].length;
    if (!rules.joins_strings || bare[point - 1] !== '"' || !after) return false;
    if (/^\w{0,2}"_*"\s*:/.test(bare.slice(next, next + 200))) return false;
    const [end, start] = [text.slice(point - 3, point - 1), text[next + after]];
    if (/\\n$|[ ,;(]$/.test(end) || start === " ") return true;
    return innermost.opener === "(" && this.#isDeeper;
  }

  /** What the conditions of the matching patterns say. The first that objects decides. */
  #weigh(rules: Rule[], isRequired: boolean): Answer["verdict"] {
    for (const { settings, text } of rules) {
      const name = settings.only ?? (isRequired ? undefined : settings.habit);
      const verdict = name ? this.#habit(name, text) : "yes";
      if (verdict !== "yes") return verdict;
    }
    return "yes";
  }

  #habit(name: string, text: string): Answer["verdict"] {
    if (name === "never") return "no";
    if (name === "value") return this.#valueIsDropped();
    if (name === "commas") return this.#nesting.innermost.previous === "," ? "yes" : "no";
    const vote = habitOf(this.site, name, text);
    return vote === undefined ? "unsure" : vote ? "yes" : "no";
  }

  /** For the last expression of a block, which is the block's value unless a `;` follows. */
  #valueIsDropped(): Verdict {
    const { levels, masked, innermost, rules: { values } } = this.#nesting;
    for (let depth = levels.length - 1; depth > 0 && levels[depth].opener === "{"; depth--) {
      const header = withoutParentheses(this.#nesting.header(depth));
      const [{ to }, parent] = [levels[depth], levels[depth - 1]];
      if (values.dropped.test(header)) return "yes";
      const isLast = to !== undefined && !this.#nesting.continues(startAfter(masked.bare, to + 1));
      if (isLast && values.dropped_if_last.test(header)) return "yes";
      if (!values.passed.test(header)) break;
      if (parent.later !== undefined && !values.arms.test(header)) return "yes";
    }
    return this.#sequel === "nothing" && innermost.previous !== undefined ? "likely" : "between";
  }

  /** For a comma with no item after it yet. */
  #lastComma(isBetween: boolean): Verdict {
    const { masked: { bare }, innermost, rules: { trailing_comma } } = this.#nesting;
    const { opener, from, previous } = innermost;
    const { lines, position: { line } } = this.site;
    if (trailing_comma.always.includes(opener)) return "yes";
    const hangs = /^[ \t]*\S/.test(bare.slice(from, from + 200));
    if (!isBetween && !hangs) {
      const shape = {
        opener: bare[from - 2] === "!" ? `!${opener}` : opener,
        hasSeveralLines: previous === ",",
      };
      const isUsual = trailing_comma.usually.includes(opener) && shape.opener !== "!(" &&
        (shape.hasSeveralLines || opener !== "(");
      if (trailingCommaHabit(lines, line, shape) ?? isUsual) return "yes";
    }
    const goesOn = !hangs || previous === "," || hasHangingLists(lines, line);
    return this.#sequel === "nothing" && goesOn ? "likely" : "between";
  }
}

function withoutParentheses(text: string): string {
  const rest = text.replace(/\([^()]*\)/g, "");
  return rest === text ? text : withoutParentheses(rest);
}
