/** What the lines around the cursor say about a mark that the grammar leaves open. */

import { poll, styleAt } from "../analysis/habits.ts";
import { indentOf } from "../text/position.ts";
import type { PunctuationRules } from "./rules.ts";
import type { Site } from "./site.ts";

/** A list without a last comma counts this many times, so a file of mixed habits gets none. */
const COMMA_VETO = 2.5;
/** More than all the other votes together. */
const FULL_VETO = 10;
const MAX_LIST_LINES = 60;

/**
 * The vote on one of a language's `habits`, or nothing if no line tells. In its patterns, `%s` is
 * the function that `text` calls, or else its first name.
 */
export function followsHabit(site: Site, habitName: string, text: string): boolean | undefined {
  const { lines, position: { line: row } } = site;
  const habit = site.nesting.rules.habits[habitName];
  if (!habit) return undefined;
  const chosen = habitName === "semicolons" ? styleAt(site.place).semicolons : undefined;
  if (chosen !== undefined) return chosen;
  const name = (/[\p{L}\d_]+(?=!?\()/u.exec(text) ?? /[\p{L}\d_]+/u.exec(text))?.[0] ?? "";
  const isNamed = (habit.for.source + habit.against.source).includes("%s");
  const [pro, contra] = [habit.for, habit.against].map((pattern) =>
    isNamed ? new RegExp(pattern.source.replaceAll("%s", name)) : pattern
  );
  const vote = (at: number) => {
    if (at === site.place.position.line || isNamed && !lines[at].includes(name)) return undefined;
    // A pattern may look into the next line, to tell a whole statement from the start of one.
    const pair = `${lines[at]}\n${lines[at + 1] ?? ""}`;
    return pro.test(pair) ? true : contra.test(pair) ? false : undefined;
  };
  const majority = poll(lines, row, vote);
  if (!majority || habit.veto === 1 || poll(lines, row, vote, habit.veto)) {
    return majority ?? habit.default;
  }
  // One line against is a slip, and two make a file of mixed habits.
  const against = new Set<number>();
  poll(lines, row, (at) => void (vote(at) === false && against.add(at)));
  return against.size < 2;
}

export function isCalledNearby({ lines, position }: Site, name: string): boolean {
  const call = new RegExp(`\\b${name}\\(`);
  return poll(lines, position.line, (at) => call.test(lines[at]) || undefined) ?? false;
}

export function isJumpedTo({ lines, position }: Site, label: string): boolean {
  const jump = `goto ${label};`;
  return poll(lines, position.line, (at) => lines[at].includes(jump) || undefined) ?? false;
}

const withoutComment = (line: string) =>
  line.replace(/(?:^|\s)(?:\/\/|#|--|\/\*) .*$/, "").trimEnd();

/** Formatters treat lists by their bracket, and by whether the items have a line each. */
export interface ListShape {
  /** With the `!` of a macro. */
  opener: string;
  hasSeveralLines: boolean;
}

/** Whether lists of this shape end in a comma. Those around `row` are being typed, and have no vote. */
export function trailingCommaHabit(
  lines: readonly string[],
  row: number,
  shape: ListShape,
  { calls_alike, by_majority, by_all }: PunctuationRules["trailing_comma"],
): boolean | undefined {
  const votes = (isAlike: (other: ListShape) => boolean) =>
    poll(lines, row, (at) => {
      const list = listClosedAt(lines, at);
      return list && !(list.first <= row && row < at) && isAlike(list) ? list.hasComma : undefined;
    }, by_majority ? 1 : by_all ? FULL_VETO : COMMA_VETO);
  const isRound = ({ opener }: ListShape) => opener.endsWith("(");
  return votes((other) =>
    other.opener === shape.opener && other.hasSeveralLines === shape.hasSeveralLines
  ) ?? (isRound(shape)
    ? calls_alike
      ? votes((other) => other.opener === shape.opener)
      : undefined
    : votes((other) => !isRound(other)) ?? votes((other) => other.hasSeveralLines));
}

function listClosedAt(
  lines: readonly string[],
  row: number,
): ListShape & { first: number; hasComma: boolean } | undefined {
  const margin = /^\s*(?=[)\]}])/.exec(lines[row])?.[0].length;
  if (margin === undefined) return undefined;
  const items: string[] = [];
  for (let at = row - 1; at >= 0; at--) {
    const text = withoutComment(lines[at]);
    if (text === "") continue;
    if (text.endsWith(";") && items.length === 0) return undefined;
    const isLong = row - at > MAX_LIST_LINES;
    if (indentOf(text).length > margin && !isLong) {
      items.push(text);
      continue;
    }
    const opener = isLong ? "([{"[")]}".indexOf(lines[row][margin])] : /!?[([{]$/.exec(text)?.[0];
    if (!opener || items.length === 0) return undefined;
    const [last, ...others] = items;
    const indent = indentOf(items.at(-1)!);
    const hasComma = last.endsWith(",");
    const hasSeveralLines = others.some((text) => text.endsWith(",") && indentOf(text) === indent);
    // Blocks and bracketed expressions look like lists of one item.
    const isList = opener === "{" ? /(?:[=(,:[]|return)\s*\{$/ : /[\w>!\]]\($|\[$/;
    const isBlockArm = last.endsWith("}") && items.some((text) => text.includes("=> {"));
    if (!hasSeveralLines && !hasComma && !isList.test(text)) return undefined;
    if (!hasComma && (/^\s*\.\./.test(last) || isBlockArm)) return undefined;
    return { opener, hasSeveralLines, hasComma, first: at };
  }
}

/** Whether the file breaks lists whose first item stands beside the bracket. */
export function hasHangingLists(lines: readonly string[], row: number): boolean {
  const hangs = (line: string) => line.endsWith(",") && /[([][^()[\]]+,$/.test(line);
  return poll(lines, row, (at) => hangs(lines[at]) || undefined) ?? false;
}
