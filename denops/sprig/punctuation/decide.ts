/** Which mark, if any, is due at the end of the cursor's line. */

import type { Position } from "../text/position.ts";
import { habitOf, isJumpedTo } from "./habits.ts";
import { lastComma, lastExpression } from "./last.ts";
import { legacyVerdict } from "./legacy.ts";
import { indentAt, isOneText, lineStart, type Nesting, startAfter } from "./nesting.ts";
import { applying } from "./rules.ts";
import { CAPTURES, type Mark, type Site } from "./site.ts";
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
  /** The mark, after a space if it is one that stands apart. */
  text: string;
  /** After the line's code, and before any comment. */
  position: Position;
  verdict: Verdict;
}

type Answer = { mark: Mark; verdict: Verdict | "no"; isSpaced?: boolean };
/** What comes after the line, within its brackets. */
type Sequel = "nothing" | "closer" | "member";

const NO: Answer = { mark: ";", verdict: "no" };
/** No mark follows one of these. */
const OPEN_END = /[,;:{([=\\]/;
/** The start of type arguments, which no comparison looks like. */
const TYPE_ARGUMENTS = /(?:\b[A-Z]\w*[a-z]\w*|::[a-z_]+|\btemplate ?)<(?![<=\s])/;
const MAX_LAYOUT = 1500;

export const isSure = ({ verdict }: Answer): boolean => verdict === "yes" || verdict === "likely";

export function markAt(site: Site): Due | undefined {
  const { nesting, position } = site;
  const { masked: { bare }, point, next } = nesting;
  if (OPEN_END.test(bare[point - 1])) return undefined;
  const legacy = legacyVerdict(site, [";", ",", ":"]);
  if (legacy === "skip") return undefined;
  // A type may end in what looks like an operator.
  const isUnfinished = !">*&".includes(bare[point - 1]) && nesting.isUnfinished(point);
  const decision = new Decision(site);
  const answer = decision.byLayout() ?? (isUnfinished ? NO : decision.answer() ?? NO);
  if (legacy && !isSure(answer) && !nesting.continues(next) && bare[next] !== "{") {
    return { mark: legacy, text: legacy, position, verdict: "yes" };
  }
  const { mark, verdict, isSpaced } = answer;
  if (verdict === "no") return undefined;
  if (!isSpaced) return { mark, text: mark, position, verdict };
  if (nesting.masked.text[point] !== " ") return { mark, text: ` ${mark}`, position, verdict };
  return {
    mark,
    text: mark,
    position: { ...position, character: position.character + 1 },
    verdict,
  };
}

/** Whether the layout alone says that the line takes no mark. */
export const isRuledOut = (site: Site): boolean => new Decision(site).byLayout() === NO;

class Decision {
  readonly #nesting: Nesting;
  readonly #sequel: Sequel;
  /** Whether the next line stands right of where this statement or item starts. */
  readonly #isDeeper: boolean;
  /** Whether a blank line comes first, besides the one that Enter opens. */
  readonly #isApart: boolean;

  constructor(private readonly site: Site) {
    const { masked: { bare, text }, next, innermost } = this.#nesting = site.nesting;
    const indent = indentAt(text, next);
    // With a bracket still open, what follows further left belongs to the code around it.
    const isOutside = innermost.to === undefined && innermost.opener !== "" &&
      indent <= innermost.margin &&
      (indent < innermost.indent || site.nesting.isList(innermost));
    this.#sequel = next === innermost.to || site.nesting.resumes(next)
      ? "closer"
      : next === bare.length || isOutside || ")]}".includes(bare[next])
      ? "nothing"
      : "member";
    this.#isApart = /\n\s*\n\s*\n/.test(text.slice(site.nesting.point, next));
    this.#isDeeper = this.#sequel === "member" && indent > innermost.indent && !this.#isApart;
  }

  byLayout(): Answer | undefined {
    const { masked: { bare }, innermost: { start }, point, next, rules } = this.#nesting;
    if (rules.layouts.length === 0 || point - start > MAX_LAYOUT) return undefined;
    const [below] = bare.slice(next, next + 200).split("\n", 1);
    const gap = this.#isDeeper ? "\t" : this.#isApart ? "\n" : "";
    const layout = `${bare.slice(start, point)}‸${gap}${below}`;
    const mark = applying(rules.layouts, layout);
    if (!mark) return mark === "" ? NO : undefined;
    const isEarly = mark === "," && !this.#isDeeper && below[0] !== "{";
    return {
      mark: mark.trim() as Mark,
      verdict: isEarly ? "between" : "yes",
      isSpaced: mark[0] === " ",
    };
  }

  answer(): Answer | undefined {
    if (this.#isPlainLabel()) return { mark: ":", verdict: "yes" };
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
    if (marks.includes(",") && this.#isInAngles()) return { mark: ",", verdict: "yes" };
    if (isPlain) return this.#byNextLine(sketches[0], marks);
    const isUnread = marks.includes(",") && !sketches.some((sketch) => sketch.hasParsed);
    return isUnread ? this.#inUnreadList() : undefined;
  }

  /** Whether the line ends in an item of `<` and `>` whose first stands beside the bracket. */
  #isInAngles(): boolean {
    const { masked: { bare }, innermost: { start }, point, next } = this.#nesting;
    if (point - start > MAX_LAYOUT || ">{".includes(bare[next] ?? " ")) return false;
    let text = bare.slice(start, point).replace(/[-=]>/g, "");
    for (let last = ""; text !== last;) [last, text] = [text, text.replace(/<[^<>]*>/g, "")];
    return TYPE_ARGUMENTS.test(text) && !this.#nesting.continues(next);
  }

  /** For a list that does not parse where it stands, as with syntax that the grammar lacks. */
  #inUnreadList(): Answer | undefined {
    const { masked: { bare }, innermost } = this.#nesting;
    // Commas in markup are prose.
    if (bare[startAfter(bare, innermost.from)] === "<") return undefined;
    for (const sketch of Sketch.standIns(this.site)) {
      const answer = this.#byNextLine(sketch, [","]) ?? this.#byItself(sketch, [","]);
      if (answer) return answer;
    }
    const isAmongItems = this.#nesting.isList(innermost) && this.#sequel === "member" &&
      !this.#isDeeper && (innermost.previous === "," || innermost.opener === "<");
    return isAmongItems ? { mark: ",", verdict: "yes" } : undefined;
  }

  /** The marks that could stand here, likeliest first. */
  #marks(): Mark[] {
    const { innermost, masked: { bare }, rules, point, next } = this.#nesting;
    const has = (mark: Mark) => rules.query?.captureNames.includes(CAPTURES[mark]);
    const isList = this.#nesting.isList(innermost);
    const [line, member] = [lineStart(bare, point), innermost.start]
      .map((start) => bare.slice(start, point).trim());
    const isNamed = rules.named_labels && this.#isDeeper && innermost.hasStatements &&
      /^\w+$/.test(member);
    const isLabel = !isList && (isNamed || rules.labels.test(line) || rules.labels.test(member)) &&
      !/[^:]:\s[^\])}]*$/.test(line);
    const isItem = isList || innermost.previous === "," || this.#isDeeper ||
      !innermost.hasStatements &&
        rules.item_braces.test(bare.slice(Math.max(0, innermost.from - 20), innermost.from));
    const marks: Mark[] = innermost.opener === "<" ? [","] : isItem ? [",", ";"] : [";", ","];
    if (this.#sequel === "nothing" && this.#loopHeader() !== undefined) marks.reverse();
    if (this.#sequel === "member" && this.#nesting.continues(next)) marks.length = 0;
    if (rules.line_ends_statement && !isList && rules.resumes.test(line) && !has(";")) return [];
    if (isLabel) marks.unshift(":");
    else if (marks.length > 0 && (this.#isDeeper || /\s\?\s[^:]*$/.test(member))) marks.push(":");
    // Nothing says where a user's own rules may want a colon.
    if (rules.isExtended && marks.length > 0 && !marks.includes(":")) marks.push(":");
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
    const { masked: { code }, point, innermost } = this.#nesting;
    const end = Math.min(innermost.later ?? Infinity, innermost.to ?? code.length);
    const rest = this.#nesting.folded(code, point, end).trimEnd();
    const isOneWithNext = () => {
      const plain = sketch.with("", rest);
      return plain?.isSound && plain.joinsNextLine;
    };
    for (const mark of marks) {
      const rules = this.#rules(sketch.with(mark, rest), mark);
      if (!rules) return NO;
      if (rules.length === 0) continue;
      const isBeforeItem = rest.endsWith(",") && this.#nesting.isList(innermost);
      if (!isBeforeItem && this.#mayBeStatements(mark, rules) && sketch.with("", rest)?.isSound) {
        continue;
      }
      const mayGoOn = (this.#isDeeper || this.#joinsString()) && !some(rules, "eager");
      if (mayGoOn && isOneWithNext() || this.#isHeader(sketch, mark)) return NO;
      return this.#answer(mark, rules);
    }
    return isOneWithNext() ? NO : undefined;
  }

  /** Parses the line as the last in its brackets. */
  #byItself(sketch: Sketch, marks: Mark[]): Answer | undefined {
    const { masked: { code }, point, innermost } = this.#nesting;
    const item = this.#nesting.folded(code, innermost.start, point);
    for (const mark of marks) {
      if (mark === "," && innermost.opener.length !== 1 && !sketch.isStandIn) continue;
      if (mark === ":" && marks[0] !== ":" && !this.#nesting.rules.isExtended) continue;
      // Not every list may end in a comma, but each takes another item like this one.
      const isLoopStart = mark === ";" && /^[^;]*=[^;]*$/.test(this.#loopHeader() ?? "");
      const rest = mark === "," ? item : isLoopStart ? ";" : "";
      const rules = this.#rules(sketch.with(mark, `\n${rest}`), mark);
      if (!rules) return NO;
      if (rules.length === 0) continue;
      const isBetween = rules.every(({ settings }) => settings.between);
      // A comma after a statement would start a list that nothing has announced.
      if (mark === "," && isBetween && !this.#nesting.isList(innermost) && !sketch.isStandIn) {
        continue;
      }
      const answer = this.#answer(mark, rules);
      if (mark === ":" || answer.verdict !== "yes") return answer;
      if (this.#sequel === "member") {
        return this.#isDeeper || this.#joinsString() || this.#isHeader(sketch, mark) ? NO : answer;
      }
      if (mark === ";") return { mark, verdict: isBetween ? "unsure" : "yes" };
      return { mark, verdict: lastComma(this.site, this.#sequel === "nothing", isBetween) };
    }
  }

  /** In the parentheses of a `for`, its text up to the point. */
  #loopHeader(): string | undefined {
    const { masked: { bare }, innermost: { opener, from }, point } = this.#nesting;
    const isLoop = opener === "(" && /\bfor ?\($/.test(bare.slice(Math.max(0, from - 6), from));
    return isLoop ? bare.slice(from, point) : undefined;
  }

  /** Whether the line is a name that only a label would be: one jumped to, or at the margin. */
  #isPlainLabel(): boolean {
    const { masked: { bare }, innermost, point, rules } = this.#nesting;
    const name = rules.named_labels && /^\w+$/.exec(bare.slice(innermost.start, point))?.[0];
    if (!name || !innermost.hasStatements || rules.labels.test(name)) return false;
    const isAtMargin = innermost.indent <= innermost.margin && innermost.opener === "{" &&
      this.#nesting.header(this.#nesting.levels.length - 1).endsWith(")");
    return isAtMargin && /^[a-z]/.test(name) && !rules.reserved.test(name) ||
      isJumpedTo(this.site, name);
  }

  /** Where a line break ends a statement, only the layout tells a list from two statements. */
  #mayBeStatements(mark: Mark, rules: Rule[]): boolean {
    const { innermost, masked: { bare }, rules: { line_ends_statement } } = this.#nesting;
    const isCall = innermost.opener === "(" && /\w/.test(bare[innermost.from - 2] ?? "");
    return mark === "," && line_ends_statement && !isCall && !this.#isDeeper &&
      innermost.previous !== "," && innermost.opener !== "<" &&
      (innermost.opener.length !== 1 || rules.every(({ settings }) => settings.between));
  }

  /** Whether a body, or old-style parameters, follow on the next line. */
  #isHeader(sketch: Sketch, mark: Mark): boolean {
    const { masked: { bare }, point, next, innermost } = this.#nesting;
    const last = bare[point - 1];
    if (bare[next] !== "{") {
      return mark === ";" && last === ")" && this.#isDeeper && innermost.opener === "";
    }
    if (last === "}" || mark === ":" || this.#isApart) return false;
    if (mark === "," && /^\w+$/.test(bare.slice(innermost.start, point))) return false;
    const isWhole = /=|^(?:return|throw|break|continue|goto)\b|^[\w$]+(?:\.|->)\w+\(/.test(
      bare.slice(innermost.start, point),
    );
    const isParameter = innermost.opener === "" && innermost.indent > 0 && last !== ")";
    if (mark === ";" && !isWhole && !isParameter) return true;
    const plain = sketch.with("", mark === ";" ? "{};" : "{}");
    return !plain || plain.isSound && plain.joinsNextLine;
  }

  /** Whether the string that ends this line and the one that starts the next read as one text. */
  #joinsString(): boolean {
    const { masked: { text, bare }, point, next, innermost, rules } = this.#nesting;
    const isValue = /^\w{0,2}"_*"(?!\s*:)/.test(bare.slice(next, next + 400));
    if (!rules.joins_strings || bare[point - 1] !== '"' || !isValue) return false;
    return isOneText(text.slice(point - 4, point), text.slice(next, next + 4)) ||
      innermost.opener === "(" && this.#isDeeper;
  }

  /** What the conditions of the matching patterns say. The first that objects decides. */
  #answer(mark: Mark, rules: Rule[]): Answer {
    const isRequired = this.#sequel === "member" &&
      (mark !== ";" || !this.#nesting.rules.line_ends_statement);
    for (const { settings, text } of rules) {
      const name = settings.only ?? (isRequired ? undefined : settings.habit);
      const verdict = name ? this.#habit(name, text) : "yes";
      if (verdict !== "yes") return { mark, verdict };
    }
    return { mark, verdict: "yes", isSpaced: some(rules, "spaced") };
  }

  #habit(name: string, text: string): Answer["verdict"] {
    if (name === "never") return "no";
    if (name === "value") return lastExpression(this.site, this.#sequel === "nothing", text);
    const { previous } = this.#nesting.innermost;
    if (name === "commas") return previous === "," ? "yes" : "no";
    if (name.includes("semicolons") && previous === ";") return "yes";
    // Of several habits, the first with any votes decides.
    const vote = name.split(" ").reduce<boolean | undefined>(
      (vote, each) => vote ?? habitOf(this.site, each, text),
      undefined,
    );
    return vote === undefined ? "unsure" : vote ? "yes" : "no";
  }
}

function some(rules: Rule[], setting: string): boolean {
  return rules.some(({ settings }) => settings[setting]);
}
