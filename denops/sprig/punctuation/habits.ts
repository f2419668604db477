/** What the lines around the cursor say about a mark that the grammar leaves open. */

import { indentOf } from "../text/position.ts";
import type { Rules } from "./rules.ts";
import type { Site } from "./site.ts";

/** How many lines above and below are read at most. */
const REACH = 600;
/** The nearest this many votes decide. */
const QUORUM = 7;
/** A file of mixed habits gets no last comma. */
const COMMA_VETO = 2.5;
const MAX_LINE = 300;
const MAX_LIST_LINES = 60;

/** The nearest lines' majority, or nothing if they give none. A vote against counts `veto` times. */
export function poll(
  lines: readonly string[],
  row: number,
  vote: (row: number) => boolean | undefined,
  veto = 1,
): boolean | undefined {
  let [count, balance] = [0, 0];
  for (let step = 1; step <= 2 * REACH && count < QUORUM; step++) {
    const at = row + (step % 2 ? -(step + 1) / 2 : step / 2);
    if (at < 0 || at >= lines.length || lines[at].length > MAX_LINE) continue;
    const cast = vote(at);
    if (cast === undefined) continue;
    count++;
    balance += cast ? 1 : -veto;
  }
  return balance === 0 ? undefined : balance > 0;
}

/** The vote on one of a language's `habits`, about what `text` calls, or else its first name. */
export function habitOf(site: Site, habitName: string, text: string): boolean | undefined {
  const { lines, position: { line: row } } = site;
  const habit = site.nesting.rules.habits[habitName];
  if (!habit) return undefined;
  const name = (/[\p{L}\d_]+(?=!?\()/u.exec(text) ?? /[\p{L}\d_]+/u.exec(text))?.[0] ?? "";
  const isNamed = (habit.for.source + habit.against.source).includes("%s");
  const [pro, contra] = [habit.for, habit.against].map((pattern) =>
    isNamed ? new RegExp(pattern.source.replaceAll("%s", name)) : pattern
  );
  return poll(lines, row, (at) => {
    if (isNamed && !lines[at].includes(name)) return undefined;
    // A pattern may look into the next line, to tell a whole statement from the start of one.
    const pair = `${lines[at]}\n${lines[at + 1] ?? ""}`;
    return pro.test(pair) ? true : contra.test(pair) ? false : undefined;
  }) ?? habit.default;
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

/** Whether lists of this shape end in a comma. The one that closes below `row` has no vote. */
export function trailingCommaHabit(
  lines: readonly string[],
  row: number,
  shape: ListShape,
  { calls_alike, by_majority }: Rules["trailing_comma"],
): boolean | undefined {
  const votes = (isAlike: (other: ListShape) => boolean) =>
    poll(lines, row, (at) => {
      const list = listClosedAt(lines, at);
      return list && list.last !== row && isAlike(list) ? list.hasComma : undefined;
    }, by_majority ? 1 : COMMA_VETO);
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
): ListShape & { last: number; hasComma: boolean } | undefined {
  const margin = /^\s*(?=[)\]}])/.exec(lines[row])?.[0].length;
  if (margin === undefined) return undefined;
  const items: { row: number; text: string }[] = [];
  for (let at = row - 1; at >= 0; at--) {
    const text = withoutComment(lines[at]);
    if (text === "") continue;
    if (text.endsWith(";") && items.length === 0) return undefined;
    const isLong = row - at > MAX_LIST_LINES;
    if (indentOf(text).length > margin && !isLong) {
      items.push({ row: at, text });
      continue;
    }
    const opener = isLong ? "([{"[")]}".indexOf(lines[row][margin])] : /!?[([{]$/.exec(text)?.[0];
    if (!opener || items.length === 0) return undefined;
    const [last, ...others] = items;
    const indent = indentOf(items.at(-1)!.text);
    const hasComma = last.text.endsWith(",");
    const hasSeveralLines = others.some(({ text }) =>
      text.endsWith(",") && indentOf(text) === indent
    );
    // Blocks and bracketed expressions look like lists of one item.
    const isList = opener === "{" ? /(?:[=(,:[]|return)\s*\{$/ : /[\w>!\]]\($|\[$/;
    const isBlockArm = last.text.endsWith("}") && items.some(({ text }) => text.includes("=> {"));
    if (!hasSeveralLines && !hasComma && !isList.test(text)) return undefined;
    if (!hasComma && (/^\s*\.\./.test(last.text) || isBlockArm)) return undefined;
    return { opener, hasSeveralLines, hasComma, last: last.row };
  }
}

/** Whether the file breaks lists whose first item stands beside the bracket. */
export function hasHangingLists(lines: readonly string[], row: number): boolean {
  const hangs = (line: string) => line.endsWith(",") && /[([][^()[\]]+,$/.test(line);
  return poll(lines, row, (at) => hangs(lines[at]) || undefined) ?? false;
}
