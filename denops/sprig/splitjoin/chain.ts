/** Chains of calls, as in `a.b().c()`, and of operators, as in `a && b && c` and `a ? b : c`. */

import { refuse } from "../rewrite/refusal.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Code } from "./code.ts";
import type { List } from "./lists.ts";
import { type Settings, settingsSchema } from "./options.ts";
import { childrenOf, isAny, type Part, partsOf, type Source } from "./parts.ts";

export interface Chain {
  kind: "calls" | "operators";
  settings: Settings;
  /** Where a split starts a new line, as offsets. */
  breaks: number[];
  /** All that link its parts, including those at which a split does not break. */
  operators: Node[];
  /** Whether a line ends next to one of them. */
  isBroken: boolean;
}

/** Operators that differ, and yet belong in one run. */
const SAME_PRECEDENCE = [["+", "-"], ["*", "/", "%"]];

const CALL_SETTINGS: Settings = { ...settingsSchema.fallback, brackets: "none" };

/** The chain that `part` is the whole of, if any. */
export function readChain(source: Source, part: Part): Chain | undefined {
  const chain = readCalls(source, part) ?? readOperators(source, part);
  if (!chain) return undefined;
  const { text } = source.view;
  const endsLine = ({ startIndex, endIndex, previousSibling }: Node) =>
    text.slice(previousSibling?.endIndex ?? startIndex, startIndex).includes("\n") ||
    /^[ \t]*\\?\n/.test(text.slice(endIndex, endIndex + 80));
  return { ...chain, isBroken: chain.operators.some(endsLine) };
}

export function isInCallChain(source: Source, part: Part | undefined): boolean {
  const { links, calls, through } = source.rules.data.chain;
  return isAny(source, part, [...links, ...calls, ...through]);
}

/** From `a.b()` in `a.b().c()` to all of that. */
export function wholeCallChain(source: Source, part: Part): Part {
  while (isInCallChain(source, part.parent) && part.parent!.startIndex === part.startIndex) {
    part = part.parent!;
  }
  return part;
}

function readCalls(source: Source, top: Part): Omit<Chain, "isBroken"> | undefined {
  const { links, calls, operators: marks, break_after_operator } = source.rules.data.chain;
  if (!isInCallChain(source, top) || wholeCallChain(source, top) !== top) return undefined;
  const spine: Part[] = [];
  for (let part = top; isInCallChain(source, part); part = childrenOf(part)[0]) spine.unshift(part);

  const breaks: number[] = [];
  const operators: Node[] = [];
  let [callCount, followsCall] = [0, false];
  for (const [at, part] of spine.entries()) {
    const children = isAny(source, part, links) ? childrenOf(part) : [];
    const mark = children.findIndex((child, index) => index > 0 && isAny(source, child, marks));
    const isCall = isAny(source, part, calls);
    if (mark > 0) {
      const next = spine[at + 1];
      const isCalled = isCall || isAny(source, next, calls) && !isAny(source, next, links);
      operators.push(children[mark].node);
      // The names before the first call stay together, as in `this.items.map(…)`.
      if (followsCall || isCalled && breaks.length === 0) {
        breaks.push((children[mark + Number(break_after_operator)] ?? children[mark]).startIndex);
      }
      followsCall = false;
    }
    if (isCall) [callCount, followsCall] = [callCount + 1, true];
  }
  if (operators.length === 0) return undefined;
  return { kind: "calls", settings: CALL_SETTINGS, operators, breaks: callCount < 2 ? [] : breaks };
}

function readOperators(source: Source, top: Part): Omit<Chain, "isBroken"> | undefined {
  const settings = source.rules.settingsOf(top, source.view.text);
  const marks = [...settings?.break_before ?? [], ...settings?.break_after ?? []];
  const marksOf = (part: Part | undefined) =>
    part?.type === top.type ? childrenOf(part).filter((each) => isAny(source, each, marks)) : [];
  if (!settings || marks.length === 0) return undefined;
  const [loosest] = marksOf(top);
  if (!loosest || marksOf(top.parent).length > 0) return undefined;

  const text = source.view.slice(loosest.node);
  const run = SAME_PRECEDENCE.find((each) => each.includes(text)) ?? [text];
  const breaks: number[] = [];
  const operators: Node[] = [];
  // In `a && b || c`, only the `||` gets a line break.
  const visit = (part: Part, isInRun: boolean) => {
    const children = childrenOf(part);
    for (const [at, child] of children.entries()) {
      const inner = marksOf(child);
      if (inner.length > 0) {
        visit(
          child,
          isInRun && inner.length === 1 && run.includes(source.view.slice(inner[0].node)),
        );
      } else if (isAny(source, child, marks)) {
        operators.push(child.node);
        const first = isAny(source, child, settings.break_before) ? child : children[at + 1];
        if (isInRun && first) breaks.push(first.startIndex);
      }
    }
  };
  visit(top, true);
  return { kind: "operators", settings, breaks, operators };
}

/**
 * The node that is rewritten for a chain: the parentheses that hold nothing else, a declaration
 * under which its operands line up, or the chain itself.
 */
export function holderOf(source: Source, part: Part, { settings }: Chain): Part {
  const { parent } = part;
  return isParentheses(source, parent) || isAny(source, parent, settings.leading_operator_in)
    ? parent!
    : part;
}

export function isParentheses({ view, rules }: Source, part: Part | undefined): boolean {
  return part?.node.childCount === 3 && part.node.firstChild!.type === "(" &&
    rules.settingsOf(part, view.text)?.preset === "group";
}

/** The chain in `code`, whose root is its holder. `depth` is 1 if that is not the chain itself. */
export function chainAsList(code: Code, depth: number, type: string): List | undefined {
  const [holder] = partsOf(code.path);
  const part = depth === 0 ? holder : childrenOf(holder).findLast((child) => child.type === type);
  const chain = part && readChain(code, part);
  if (!chain) return undefined;
  const { enclosures, parentheses } = code.rules.data.chain;
  const tokenAt = (offset: number) => code.tokens.findIndex(({ endIndex }) => endIndex > offset);
  const tokensOf = (span: Span) => [tokenAt(span.startIndex), tokenAt(span.endIndex - 1)];
  const [first, last] = tokensOf(part.node);
  const links = chain.operators.map(tokensOf).flatMap(([start, end]) => [start, end + 1]);
  const breaks = chain.breaks.map(tokenAt);
  const isAtBreak = (index: number) => breaks.includes(index - 1) || breaks.includes(index + 1);
  const padded = chain.kind === "operators" ? links.filter(isAtBreak) : [];
  // In `a +`, the parser makes up the last operand, and so no token stands for it.
  if (![...breaks, ...padded].every((at) => code.tokens[at])) refuse("the code has a syntax error");
  const list: List = {
    piece: code.root,
    settings: chain.settings,
    breaks: breaks.map((before) => ({ before, role: "item" })),
    items: chain.breaks.length + 1,
    isChain: true,
    padded,
    isBroken: chain.isBroken,
    // The arguments of a chain's calls keep their lines.
    joins: (index) =>
      index === first || index === last + 1 || links.includes(index) ||
      chain.kind === "operators" && first < index && index <= last,
  };

  const needsParentheses = enclosures.length > 0;
  const opensUp = (needsParentheses || chain.kind === "operators") &&
    isAny(code, holder, parentheses);
  if (depth > 0 && opensUp) {
    list.breaks.unshift({ before: first, role: "item" });
    list.breaks.push({ before: last + 1, role: "close" });
    Object.assign(list, { open: first - 1, close: last + 1, addsBrackets: needsParentheses });
  } else if (depth > 0 && !isParentheses(code, holder)) {
    list.leadingOperator = { text: code.view.slice(chain.operators[0]), before: first };
    if (list.breaks[0].before !== first) list.breaks.unshift({ before: first, role: "item" });
  } else {
    // An operator that leads the chain has nothing before it to break from.
    list.breaks = list.breaks.filter(({ before }) => before > first);
    list.addsBrackets = needsParentheses;
    for (let at = part.parent; at; at = at.parent) list.addsBrackets &&= !code.is(at, enclosures);
  }
  return list;
}
