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
  /** All of its node, unless the grammar makes its links children of the code around them. */
  span: Span;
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

type Links = Omit<Chain, "isBroken">;

/** The chain that `part` is the whole of. Of those among its children, the one at `offset`. */
export function readChain(source: Source, part: Part, offset: number): Chain | undefined {
  const chain = source.rules.data.chain.flat
    ? readOperators(source, part) ?? readFlatCalls(source, part, offset)
    : readNestedCalls(source, part) ?? readOperators(source, part);
  if (!chain) return undefined;
  const { text } = source.view;
  const before = (node: Node): Node | null =>
    node.previousSibling ?? (chain.kind === "calls" ? before(node.parent!) : null);
  const endsLine = (node: Node) =>
    text.slice(before(node)?.endIndex ?? node.startIndex, node.startIndex).includes("\n") ||
    /^[ \t]*\\?\n/.test(text.slice(node.endIndex, node.endIndex + 80));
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

function readNestedCalls(source: Source, top: Part): Links | undefined {
  if (!isInCallChain(source, top) || wholeCallChain(source, top) !== top) return undefined;
  const spine: Part[] = [];
  for (let part = top; isInCallChain(source, part); part = childrenOf(part)[0]) spine.unshift(part);
  return readCalls(source, top.node, spine);
}

/** In Dart, `a`, `.b` and `()` are siblings. */
function readFlatCalls(source: Source, holder: Part, offset: number): Links | undefined {
  const runs: Part[][] = [];
  for (const child of childrenOf(holder)) {
    if (runs.length > 0 && isInCallChain(source, child)) runs.at(-1)!.push(child);
    else runs.push([child]);
  }
  const run = runs.find((each) => each.length > 1 && each.at(-1)!.node.endIndex > offset);
  if (!run) return undefined;
  const span = { startIndex: run[0].startIndex, endIndex: run.at(-1)!.node.endIndex };
  const isList = source.rules.settingsOf(holder, source.view.text)?.preset;
  const reach = isList ? offset : source.view.lineAt(offset).endIndex;
  return span.startIndex <= reach ? readCalls(source, span, run.slice(1)) : undefined;
}

function firstToken(part: Part): Part {
  return part.node.childCount > 0 ? firstToken(childrenOf(part)[0]) : part;
}

/** `spine` has the links and the calls, from left to right. */
function readCalls(source: Source, span: Span, spine: Part[]): Links | undefined {
  const { links, calls, operators: marks, break_after_operator, flat } = source.rules.data.chain;
  const breaks: number[] = [];
  const operators: Node[] = [];
  let [callCount, followsCall] = [0, false];
  for (const [at, part] of spine.entries()) {
    const isLink = isAny(source, part, links);
    const children = !isLink ? [] : flat ? [firstToken(part)] : childrenOf(part).slice(1);
    const mark = children.findIndex((child) => isAny(source, child, marks));
    const isCall = isAny(source, part, calls);
    if (mark >= 0) {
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
  if (callCount < 2) breaks.length = 0;
  return { kind: "calls", settings: CALL_SETTINGS, span, operators, breaks };
}

/** The node in a wrapper, such as Terraform's `expression`, or else `part` itself. */
export function unwrapped(source: Source, part: Part): Part {
  const isWrapper = isAny(source, part, source.rules.data.chain.wrappers) &&
    part.node.childCount === 1;
  return isWrapper ? unwrapped(source, childrenOf(part)[0]) : part;
}

/** The outermost wrapper around `part`, or else `part` itself. */
function wrapped(source: Source, part: Part): Part {
  const { parent } = part;
  return parent && unwrapped(source, parent) !== parent ? wrapped(source, parent) : part;
}

function readOperators(source: Source, top: Part): Links | undefined {
  const settings = source.rules.settingsOf(top, source.view.text);
  const marks = [...settings?.break_before ?? [], ...settings?.break_after ?? []];
  if (!settings || marks.length === 0) return undefined;
  const marksOf = (part: Part) => childrenOf(part).filter((each) => isAny(source, each, marks));
  const isLink = (part: Part | undefined) =>
    part !== undefined && (part.type === top.type || isAny(source, part, settings.chained_with)) &&
    (settings.loosest_first || marksOf(part).length > 0);
  if (!isLink(top) || isLink(wrapped(source, top).parent)) return undefined;

  const found: { mark: Part; start?: number; isInRun: boolean }[] = [];
  const textOf = (mark?: Part) => mark ? source.view.slice(mark.node) : "";
  const loosest = textOf(marksOf(top)[0]);
  const run = SAME_PRECEDENCE.find((each) => each.includes(loosest)) ?? [loosest];
  // In `a && b || c`, only the `||` gets a line break.
  const visit = (part: Part, isInRun: boolean) => {
    const children = childrenOf(part).map((child) => unwrapped(source, child));
    for (const [at, child] of children.entries()) {
      if (isLink(child)) {
        const inner = marksOf(child);
        visit(child, isInRun && inner.length === 1 && run.includes(textOf(inner[0])));
      } else if (isAny(source, child, marks)) {
        const first = isAny(source, child, settings.break_before) ? child : children[at + 1];
        found.push({ mark: child, start: first?.startIndex, isInRun });
      }
    }
  };
  visit(top, true);
  if (found.length === 0) return undefined;
  const rankOf = (mark: Part) => marks.findIndex((selector) => isAny(source, mark, [selector]));
  const lowest = settings.loosest_first && Math.min(...found.map(({ mark }) => rankOf(mark)));
  const breaks = found
    .filter(({ mark, isInRun }) => lowest === false ? isInRun : rankOf(mark) === lowest)
    .flatMap(({ start }) => start ?? []);
  const operators = found.map(({ mark }) => mark.node);
  return { kind: "operators", settings, span: top.node, breaks, operators };
}

/**
 * The node that is rewritten for a chain: the parentheses that hold nothing else, a declaration
 * under which its operands line up, or the chain itself.
 */
export function holderOf(source: Source, part: Part, { settings }: Chain): Part {
  const outer = wrapped(source, part);
  const { parent } = outer;
  return isParentheses(source, parent) || isAny(source, parent, settings.leading_operator_in)
    ? parent!
    : outer;
}

export function isParentheses(source: Source, part: Part | undefined): boolean {
  const { view, rules } = source;
  return part?.node.childCount === 3 && part.node.firstChild!.type === "(" &&
    (rules.settingsOf(part, view.text)?.preset === "group" ||
      isAny(source, part, rules.data.chain.parentheses));
}

/** The chain of this node type at `offset` in `code`, whose root is its holder. */
export function chainAsList(
  code: Code,
  type: string,
  isInHolder: boolean,
  offset: number,
): List | undefined {
  const [holder] = partsOf(code.path);
  const part = (isInHolder ? childrenOf(holder) : [holder]).map((each) => unwrapped(code, each))
    .findLast((each) => each.type === type);
  const chain = part && readChain(code, part, offset);
  if (!chain) return undefined;
  const { enclosures, exposures, parentheses, wrapped_in } = code.rules.data.chain;
  const tokenAt = (offset: number) => code.tokens.findIndex(({ endIndex }) => endIndex > offset);
  const tokensOf = (span: Span) => [tokenAt(span.startIndex), tokenAt(span.endIndex - 1)];
  const [first, last] = tokensOf(chain.span);
  const links = chain.operators.map(tokensOf).flatMap(([start, end]) => [start, end + 1]);
  const breaks = chain.breaks.map(tokenAt);
  const isAtBreak = (index: number) => breaks.includes(index - 1) || breaks.includes(index + 1);
  const isNoComma = (index: number) => code.tokens[index]?.type !== "','";
  const padded = chain.kind === "operators" ? links.filter(isAtBreak).filter(isNoComma) : [];
  // In `a +`, the parser makes up the last operand, and so no token stands for it.
  if (![...breaks, ...padded].every((at) => code.tokens[at])) refuse("the code has a syntax error");
  const list: List = {
    piece: code.root,
    settings: chain.settings,
    breaks: breaks.map((before) => ({ before, role: "item" })),
    items: chain.breaks.length + 1,
    isChain: true,
    extent: isInHolder ? undefined : { first, last },
    padded,
    isBroken: chain.isBroken,
    // The arguments of a chain's calls keep their lines.
    joins: (index) =>
      isInHolder && (index === first || index === last + 1) || links.includes(index) ||
      chain.kind === "operators" && first < index && index <= last,
  };

  const needsParentheses = enclosures.length > 0;
  const opensUp = (needsParentheses || chain.kind === "operators") &&
    isAny(code, holder, parentheses);
  if (isInHolder && opensUp) {
    list.breaks.unshift({ before: first, role: "item" });
    list.breaks.push({ before: last + 1, role: "close" });
    Object.assign(list, { open: first - 1, close: last + 1, addsBrackets: needsParentheses });
  } else if (isInHolder && !isParentheses(code, holder)) {
    list.leadingOperator = { text: code.view.slice(chain.operators[0]), before: first };
    if (list.breaks[0].before !== first) list.breaks.unshift({ before: first, role: "item" });
  } else {
    // An operator that leads the chain has nothing before it to break from.
    list.breaks = list.breaks.filter(({ before }) => before > first);
    let around = part.parent;
    while (around && !code.is(around, [...enclosures, ...exposures])) around = around.parent;
    list.addsBrackets = needsParentheses && !isAny(code, around, enclosures);
    const isOutOfPlace = wrapped_in.length > 0 && !isAny(code, holder.parent, wrapped_in);
    if (list.addsBrackets && isOutOfPlace) return undefined;
  }
  return list;
}
