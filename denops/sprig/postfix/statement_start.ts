/** Where the expression before a cursor may begin, judged by tokens, since it does not parse. */

import { literalAt } from "../syntax/region.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { indentOf } from "../text/position.ts";

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** A token, a string, or a pair of brackets with all between them. */
interface Unit {
  start: number;
  end: number;
  text: string;
  kind: "word" | "keyword" | "brackets" | "mark";
}

/** Each costs a parse. */
const MAX_STARTS = 3;

/** The likeliest first. */
export function statementStarts(view: View, end: number, words: readonly string[]): Set<number> {
  const starts = new Set(byTokens(view, end, words).take(MAX_STARTS));
  const indented = byIndentation(view, end);
  return indented === undefined ? starts : starts.add(indented);
}

/**
 * Tokens do not show where `function() … end` starts, and a wrecked tree has wrong ones. So this is
 * the start of the line, or if that closes something, of the line above it that is as far indented.
 */
export function byIndentation(view: View, end: number): number | undefined {
  let line = view.lineAt(end);
  const indent = indentOf(view.slice(line));
  const isStart = (text: string) =>
    indentOf(text) === indent && !/^\s*(?:[)\]}.]|end\b|$)/.test(text) &&
    (view.root.hasError || !literalAt(view, line.startIndex));
  while (!isStart(view.slice(line))) {
    if (line.startIndex === 0) return undefined;
    line = view.lineAt(line.startIndex - 1);
  }
  const start = line.startIndex + indent.length;
  // A keyword would pass for a name after the lead.
  const first = view.root.descendantForIndex(start, start + 1)!;
  return isValue(first) || /^(?:function|\W+)$/.test(first.type) ? start : undefined;
}

/** There are none where the expression is plainly part of something else. */
function* byTokens(view: View, end: number, expressionWords: readonly string[]): Generator<number> {
  let next: Unit | undefined;
  for (let unit = unitBefore(view, end); unit; unit = unitBefore(view, (next = unit).start)) {
    const { kind, text } = unit;
    if (expressionWords.includes(text)) continue;
    if (kind === "mark" && /^(?:[([]|[-+*/%|&^:]?=)$/.test(text)) return;
    if (kind === "keyword" || kind === "mark" && /^[;{]$/.test(text)) break;
    if (!next || kind === "mark" && text !== ":") continue;
    const opensOperand = next.kind === "word" && !expressionWords.includes(next.text) ||
      /^(?:[!#]|not|new|await|this)$/.test(next.text);
    if (opensOperand && (kind === "word" || text.endsWith("}"))) break;
    const opensLine = view.text.slice(unit.end, next.start).includes("\n");
    if (opensOperand || opensLine && /^[-+*&~([{]/.test(next.text)) yield next.start;
  }
  if (next) yield next.start;
}

function unitBefore(view: View, offset: number): Unit | undefined {
  let end = offset;
  while (end > 0 && /\s/.test(view.text[end - 1])) end--;
  if (end === 0) return undefined;
  const literal = literalAt(view, end - 1);
  if (literal && view.language.facts.comments.includes(literal.type)) {
    return unitBefore(view, literal.startIndex);
  }
  const unit = (start: number, kind: Unit["kind"]) => ({
    start,
    end,
    text: view.text.slice(start, end),
    kind,
  });
  if (literal) return unit(literal.startIndex, "word");
  const token = view.root.descendantForIndex(end - 1, end)!;
  const start = token.childCount > 0 ? end - 1 : token.startIndex;
  if (Object.hasOwn(OPENERS, token.type)) {
    const opener = openerOf(token);
    return opener && unit(opener.startIndex, "brackets");
  }
  if (!/[\p{L}\p{N}_]/u.test(view.text.slice(start, end))) return unit(start, "mark");
  return unit(start, isValue(token) ? "word" : "keyword");
}

/** A name or a literal. A grammar may wrap `true` in a node of its own, as it does `return`. */
function isValue(token: Node): boolean {
  const node = token.isNamed ? token : token.parent;
  return node !== null && node.childCount <= 1 && !/^ERROR$|_statement$/.test(node.type);
}

export function openerOf(closer: Node): Node | undefined {
  let depth = 0;
  return (closer.parent!.children as Node[]).findLast(({ type, startIndex }) => {
    if (startIndex > closer.startIndex) return false;
    depth += Number(type === closer.type) - Number(type === OPENERS[closer.type]);
    return depth === 0;
  });
}
