/**
 * Which mark, if any, is due at the end of a line.
 *
 * The language's `layouts` are asked first. Otherwise each mark that could stand there is written
 * into a sketch of the statement. The first that parses, and that the language's query captures,
 * is the answer. The settings of the capturing pattern then say whether a habit has a say.
 */

import { styleAt } from "../analysis/habits.ts";
import type { Place } from "../engine/place.ts";
import type { Replacement } from "../text/edit.ts";
import type { Position } from "../text/position.ts";
import { followsHabit, isJumpedTo } from "./habits.ts";
import { commaAfterLastItem, semicolonAfterLastExpression } from "./last_member.ts";
import { treeSetterMark } from "./tree_setter.ts";
import { areHalvesOfOneText, indentAt, lineStart, type Nesting, startAfter } from "./nesting.ts";
import { isKeyword, textFor } from "./rules.ts";
import { CAPTURES, type Mark, type Site } from "./site.ts";
import { type MarkCapture, Sketch, type Trial } from "./sketch.ts";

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
  /** Whether it hangs on the value of a block being used, which the code below may yet change. */
  endsValue?: boolean;
}

type Answer = { mark: Mark; verdict: Verdict | "no"; isSpaced?: boolean; endsValue?: boolean };
/** What comes after the line, within its brackets. */
type NextCode = "nothing" | "closer" | "member";

const NO: Answer = { mark: ";", verdict: "no" };
/** No mark follows one of these. */
const OPEN_END = /[,;:{([=\\]/;
/** The start of type arguments, which no comparison looks like. */
const TYPE_ARGUMENTS = /(?:\b[A-Z]\w*[a-z]\w*|::[a-z_]+|\btemplate ?)<(?![<=\s])/;
const MAX_LAYOUT = 1500;

export const isSure = ({ verdict }: Answer): boolean => verdict === "yes" || verdict === "likely";

/** The change to the buffer that writes the mark. */
export function insertionOf(place: Place, { position, text }: Due): Replacement {
  const start = place.toHostPosition(position);
  return { range: { start, end: start }, text };
}

export function markAt(site: Site): Due | undefined {
  const { nesting, position } = site;
  const { masked: { bare }, point, next } = nesting;
  if (OPEN_END.test(bare[point - 1])) return undefined;
  const usersMark = treeSetterMark(site, [";", ",", ":"]);
  if (usersMark === "skip") return undefined;
  // A type may end in what looks like an operator.
  const isUnfinished = !">*&".includes(bare[point - 1]) && nesting.isUnfinished(point);
  const decision = new Decision(site);
  const answer = decision.byLayout() ?? (isUnfinished ? NO : decision.answer() ?? NO);
  if (usersMark && !isSure(answer) && !nesting.continues(next) && bare[next] !== "{") {
    return { mark: usersMark, text: usersMark, position, verdict: "yes" };
  }
  const { mark, verdict, isSpaced, endsValue } = answer;
  if (verdict === "no") return undefined;
  if (!isSpaced) return { mark, text: mark, position, verdict, endsValue };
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
  readonly #nextCode: NextCode;
  /** Whether the next line stands right of where this statement or item starts. */
  readonly #nextIsDeeper: boolean;
  /** Whether a blank line comes first, besides the one that Enter opens. */
  readonly #nextIsAfterBlank: boolean;

  constructor(private readonly site: Site) {
    const { masked: { bare, text }, next, innermost } = this.#nesting = site.nesting;
    const indent = indentAt(text, next);
    // With a bracket still open, what follows further left belongs to the code around it.
    const isOutside = innermost.to === undefined && innermost.opener !== "" &&
      indent <= innermost.margin &&
      (indent < innermost.indent || site.nesting.isList(innermost));
    this.#nextCode = next === innermost.to || site.nesting.resumes(next)
      ? "closer"
      : next === bare.length || isOutside || ")]}".includes(bare[next])
      ? "nothing"
      : "member";
    this.#nextIsAfterBlank = /\n\s*\n\s*\n/.test(text.slice(site.nesting.point, next));
    this.#nextIsDeeper = this.#nextCode === "member" && indent > innermost.indent &&
      !this.#nextIsAfterBlank;
  }

  byLayout(): Answer | undefined {
    const { masked: { bare }, innermost: { start }, point, next, rules } = this.#nesting;
    if (rules.layouts.length === 0 || point - start > MAX_LAYOUT) return undefined;
    const [below] = bare.slice(next, next + 200).split("\n", 1);
    const gap = this.#nextIsDeeper ? "\t" : this.#nextIsAfterBlank ? "\n" : "";
    const layout = `${bare.slice(start, point)}‸${gap}${below}`;
    const mark = textFor(rules.layouts, layout);
    if (!mark) return mark === "" ? NO : undefined;
    const isEarly = mark === "," && !this.#nextIsDeeper && below[0] !== "{";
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
    const isClearCut = marks[0] === ":" || marks[0] === ";" && this.#nextStartsAfresh();
    const judges = isClearCut ? [this.#asLastMember] : [this.#withNextLine, this.#asLastMember];
    for (const judge of judges) {
      for (const sketch of sketches) {
        const answer = judge.call(this, sketch, marks);
        if (answer) return answer;
      }
    }
    if (marks.includes(",") && this.#isInAngles()) return { mark: ",", verdict: "yes" };
    if (isClearCut) return this.#withNextLine(sketches[0], marks);
    const isUnparsed = marks.includes(",") && !sketches.some((sketch) => sketch.hasParsed);
    return isUnparsed ? this.#inUnparsedList() : undefined;
  }

  /** Whether the line ends inside type arguments that began on it, as `Map<Key` does. */
  #isInAngles(): boolean {
    const { masked: { bare }, innermost: { start }, point, next } = this.#nesting;
    if (point - start > MAX_LAYOUT || ">{".includes(bare[next] ?? " ")) return false;
    let text = bare.slice(start, point).replace(/[-=]>/g, "");
    for (let last = ""; text !== last;) [last, text] = [text, text.replace(/<[^<>]*>/g, "")];
    return TYPE_ARGUMENTS.test(text) && !this.#nesting.continues(next);
  }

  /** For a list that does not parse where it stands, as with syntax that the grammar lacks. */
  #inUnparsedList(): Answer | undefined {
    const { masked: { bare }, innermost } = this.#nesting;
    // Commas in markup are prose.
    if (bare[startAfter(bare, innermost.from)] === "<") return undefined;
    for (const sketch of Sketch.standIns(this.site)) {
      const answer = this.#withNextLine(sketch, [","]) ?? this.#asLastMember(sketch, [","]);
      if (answer) return answer;
    }
    const isAmongItems = this.#nesting.isList(innermost) && this.#nextCode === "member" &&
      !this.#nextIsDeeper && (innermost.previous === "," || innermost.opener === "<");
    return isAmongItems ? { mark: ",", verdict: "yes" } : undefined;
  }

  /** The marks that could stand here, likeliest first. */
  #marks(): Mark[] {
    const { innermost, masked: { bare }, rules, point, next } = this.#nesting;
    const has = (mark: Mark) => rules.query?.captureNames.includes(CAPTURES[mark]);
    const isList = this.#nesting.isList(innermost);
    const [line, member] = [lineStart(bare, point), innermost.start]
      .map((start) => bare.slice(start, point).trim());
    const isNamed = rules.named_labels && this.#nextIsDeeper && innermost.hasStatements &&
      /^\w+$/.test(member);
    const isLabel = !isList && (isNamed || rules.labels.test(line) || rules.labels.test(member)) &&
      !/[^:]:\s[^\])}]*$/.test(line.replace(/^.*: (?=case )/, ""));
    const isItem = isList || innermost.previous === "," || this.#nextIsDeeper ||
      !innermost.hasStatements &&
        rules.item_braces.test(bare.slice(Math.max(0, innermost.from - 20), innermost.from));
    const marks: Mark[] = innermost.opener === "<" ? [","] : isItem ? [",", ";"] : [";", ","];
    if (this.#nextCode === "nothing" && this.#loopHeader() !== undefined) marks.reverse();
    if (this.#nextCode === "member" && this.#nesting.continues(next)) marks.length = 0;
    if (rules.line_ends_statement && !isList && rules.resumes.test(line) && !has(";")) return [];
    if (isLabel) marks.unshift(":");
    else if (marks.length > 0 && (this.#nextIsDeeper || /\s\?\s[^:]*$/.test(member))) {
      marks.push(":");
    }
    // Nothing says where a user's own rules may want a colon.
    if (rules.isExtended && marks.length > 0 && !marks.includes(":")) marks.push(":");
    return marks.filter(has);
  }

  /** Whether the next line starts a statement, by its first character and its indentation. */
  #nextStartsAfresh(): boolean {
    const { masked: { bare, text }, next, innermost } = this.#nesting;
    return this.#nextCode === "member" && /[\w$@]/.test(bare[next]) &&
      innermost.previous !== undefined && innermost.start === innermost.outerStart &&
      indentAt(text, next) <= innermost.indent;
  }

  /** Nothing if a `@skip` forbids the mark. */
  #captures(trial: Trial | undefined, mark: Mark): MarkCapture[] | undefined {
    if (!trial?.isSound) return [];
    return trial.captures(CAPTURES[mark])?.filter(({ settings }) => settings.on !== "space");
  }

  /** Parses the line together with the statement or item after it. */
  #withNextLine(sketch: Sketch, marks: Mark[]): Answer | undefined {
    if (this.#nextCode !== "member") return undefined;
    const { masked: { code }, point, innermost } = this.#nesting;
    const end = Math.min(innermost.later ?? Infinity, innermost.to ?? code.length);
    const rest = this.#nesting.folded(code, point, end).trimEnd();
    const isOneWithNext = () => {
      const plain = sketch.with("", rest);
      return plain?.isSound && plain.joinsNextLine;
    };
    for (const mark of marks) {
      const captures = this.#captures(sketch.with(mark, rest), mark);
      if (!captures) return NO;
      if (captures.length === 0) continue;
      const isBeforeItem = rest.endsWith(",") && this.#nesting.isList(innermost);
      if (
        !isBeforeItem && this.#mayBeStatements(mark, captures) && sketch.with("", rest)?.isSound
      ) {
        continue;
      }
      const mayGoOn = (this.#nextIsDeeper || this.#joinsString()) && !isSetOnAny(captures, "eager");
      if (mayGoOn && isOneWithNext() || this.#isHeader(sketch, mark)) return NO;
      return this.#answer(mark, captures);
    }
    return isOneWithNext() ? NO : undefined;
  }

  /** Parses the line as the last in its brackets. */
  #asLastMember(sketch: Sketch, marks: Mark[]): Answer | undefined {
    const { masked: { code }, point, innermost } = this.#nesting;
    const item = this.#nesting.folded(code, innermost.start, point);
    for (const mark of marks) {
      if (mark === "," && innermost.opener.length !== 1 && !sketch.isStandIn) continue;
      if (mark === ":" && marks[0] !== ":" && !this.#nesting.rules.isExtended) continue;
      // Not every list may end in a comma, but each takes another item like this one.
      const isLoopStart = mark === ";" && /^[^;]*=[^;]*$/.test(this.#loopHeader() ?? "");
      const rest = mark === "," ? item : isLoopStart ? ";" : "";
      const captures = this.#captures(sketch.with(mark, `\n${rest}`), mark);
      if (!captures) return NO;
      if (captures.length === 0) continue;
      const isBetween = captures.every(({ settings }) => settings.between);
      // A comma after a statement would start a list that nothing has announced.
      if (mark === "," && isBetween && !this.#nesting.isList(innermost) && !sketch.isStandIn) {
        continue;
      }
      const answer = this.#answer(mark, captures);
      if (mark === ":" || answer.verdict !== "yes") return answer;
      if (this.#nextCode === "member") {
        return this.#nextIsDeeper || this.#joinsString() || this.#isHeader(sketch, mark)
          ? NO
          : answer;
      }
      if (mark === ";") return { ...answer, verdict: isBetween ? "unsure" : "yes" };
      return {
        mark,
        verdict: commaAfterLastItem(this.site, this.#nextCode === "nothing", isBetween),
      };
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
    return isAtMargin && /^[a-z]/.test(name) && !isKeyword(this.site.language, name) ||
      isJumpedTo(this.site, name);
  }

  /** Where a line break ends a statement, only the layout tells a list from two statements. */
  #mayBeStatements(mark: Mark, captures: MarkCapture[]): boolean {
    const { innermost, masked: { bare }, rules: { line_ends_statement } } = this.#nesting;
    const isCall = innermost.opener === "(" && /\w/.test(bare[innermost.from - 2] ?? "");
    return mark === "," && line_ends_statement && !isCall && !this.#nextIsDeeper &&
      innermost.previous !== "," && innermost.opener !== "<" &&
      (innermost.opener.length !== 1 || captures.every(({ settings }) => settings.between));
  }

  /** Whether a body, or old-style parameters, follow on the next line. */
  #isHeader(sketch: Sketch, mark: Mark): boolean {
    const { masked: { bare }, point, next, innermost } = this.#nesting;
    const last = bare[point - 1];
    if (bare[next] !== "{") {
      return mark === ";" && last === ")" && this.#nextIsDeeper && innermost.opener === "";
    }
    if (last === "}" || mark === ":" || this.#nextIsAfterBlank) return false;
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
    return areHalvesOfOneText(text.slice(point - 4, point), text.slice(next, next + 4)) ||
      innermost.opener === "(" && this.#nextIsDeeper;
  }

  /** What the conditions of the matching patterns say. The first that objects decides. */
  #answer(mark: Mark, captures: MarkCapture[]): Answer {
    const isRequired = this.#nextCode === "member" &&
      (mark !== ";" || !this.#nesting.rules.line_ends_statement);
    const endsValue = !isRequired && captures.some(({ settings }) => settings.habit === "value");
    for (const { settings, text } of captures) {
      const name = settings.only ?? (isRequired ? undefined : settings.habit);
      const verdict = name ? this.#habit(name, text) : "yes";
      if (verdict !== "yes") return { mark, verdict, endsValue };
    }
    return { mark, verdict: "yes", isSpaced: isSetOnAny(captures, "spaced"), endsValue };
  }

  /** `name` is the value of `only` or `habit`: a built-in test, or the names of some `habits`. */
  #habit(name: string, text: string): Answer["verdict"] {
    if (name === "never") return "no";
    if (name === "value") {
      return semicolonAfterLastExpression(this.site, this.#nextCode === "nothing", text);
    }
    const { previous } = this.#nesting.innermost;
    if (name === "commas") return previous === "," ? "yes" : "no";
    if (name.includes("semicolons")) {
      const { semicolons } = styleAt(this.site.place);
      if (semicolons !== undefined) return semicolons ? "yes" : "no";
    }
    if (name.startsWith("members") && previous === ";") return "yes";
    // Of several habits, the first with any votes decides.
    const vote = name.split(" ").reduce<boolean | undefined>(
      (vote, each) => vote ?? followsHabit(this.site, each, text),
      undefined,
    );
    if (vote !== undefined) return vote ? "yes" : "no";
    return name.includes("semicolons") && previous === ";" ? "yes" : "unsure";
  }
}

function isSetOnAny(captures: MarkCapture[], setting: string): boolean {
  return captures.some(({ settings }) => settings[setting]);
}
