/** Which nodes a split or join at the cursor may mean. */

import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import { bracketPairs } from "./brackets.ts";
import {
  type Chain,
  chainAsList,
  holderOf,
  isInCallChain,
  isParentheses,
  readChain,
  unwrapped,
  wholeCallChain,
} from "./chain.ts";
import type { Code } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { isBlock, type List, readBranches, readLists, wholeAsList } from "./lists.ts";
import { type Settings, settingsSchema, splitjoinOptions } from "./options.ts";
import { childPart, childrenOf, isAny, type Part, partsOf } from "./parts.ts";
import { parseSelector, type Selector, selects } from "./selector.ts";

export interface Target {
  /**
   * "branches" are the blocks of an `if`, "form" is a node that `reshape` may write in another way,
   * and "lines" is any other code that spans lines.
   */
  kind: "list" | "chain" | "branches" | "form" | "lines";
  part: Part;
  /** What would change. */
  span: Span;
  settings: Settings;
  splits: boolean;
  joins: boolean;
  /** It counts only if nothing else at the cursor can be split or joined. */
  isLastResort?: boolean;
  /** Of a form: if it cannot be had, the search goes on as if it were not there. */
  isQuiet?: boolean;
  /** `code` has the part as its root. */
  read(code: Code): List | undefined;
}

/** How far below a declaration its list is looked for. */
const MAX_DESCENT = 12;
/** In a longer `if`, the keyword stands for the first branch alone. */
const MAX_BRANCH_LINES = 30;

const ANY = [parseSelector("*")!];
/** From a line's last character on: a block opens on the next line, or a value follows its `=`. */
const CONTINUES = /^(.\s*(\{[^]?|do)|=\s*\S[^]?)$/;
const ARITHMETIC = /^[-+*/%]$/;

const rowsOf = (node: Node) => node.endPosition.row - node.startPosition.row;
const hasCursor = ({ offset }: Cursor, span: Span) =>
  span.startIndex <= offset && offset < span.endIndex;
const standsForAny = (settings: Settings) =>
  settings.target_nodes.some(({ types }) => types.join() === "*");

/** The likeliest first: on the way up, each node's `target_nodes` and then the node itself. */
export function* targetsAt(cursor: Cursor): Generator<Target> {
  const parts = partsOf(cursor.path);
  const seen = new Set<string>();
  for (const at of parts.keys()) {
    for (const target of targetsOf(cursor, parts.slice(0, at + 1))) {
      const key = `${target.kind} ${target.part.node.id} ${target.isLastResort}`;
      if (!seen.has(key)) yield* [...formsFilling(cursor, target), target];
      seen.add(key);
    }
  }
}

/** Those of the last of `parts`, which lead up to it from the cursor. */
function* targetsOf(cursor: Cursor, parts: Part[]): Generator<Target> {
  const part = parts.at(-1)!;
  const settings = cursor.rules.settingsOf(part, cursor.view.text);
  const own = settings ? listTarget(cursor, part, settings) : [];
  // A call or a function may have its brackets as children of its own.
  const isInOwn = ({ span }: Target) =>
    span.startIndex > part.startIndex && span.endIndex - span.startIndex > 2 &&
    hasCursor(cursor, span);
  for (const form of settings ? formTarget(cursor, part, settings) : []) {
    if (isBlock(form.settings)) yield* smallerThanBlock(cursor, parts, form);
    yield form;
  }
  yield* own.filter(isInOwn);
  const isCall = own.length > 0 && isInCallChain(cursor, part);
  const chain = chainTarget(cursor, isCall ? wholeCallChain(cursor, part) : part);
  if (chain) yield chain;
  if (!settings) return;

  const targets = [...likeliestFirst(cursor, below(cursor, part, settings.target_nodes)), ...own];
  // From `function` or `if`, the parameters or the condition are split if the body cannot be.
  if (isBlock(settings) || settings.target_nodes.length > 0 && !standsForAny(settings)) {
    const end = targets.find((each) => isBlock(each.settings))?.span.startIndex ?? Infinity;
    for (const other of cursor.offset < end ? below(cursor, part, ANY) : []) {
      if (other.span.endIndex <= end) yield { ...other, isLastResort: true };
    }
  }
  for (const [index, target] of targets.entries()) {
    if (isBlock(target.settings)) yield* smallerThanBlock(cursor, parts, target);
    if (index === 0 && settings.branches.length > 0 && rowsOf(part.node) < MAX_BRANCH_LINES) {
      const read = (code: Code) => readBranches(code, code.view.offset(cursor.position));
      yield { ...target, kind: "branches", part, span: part.node, read };
    }
    yield waitsForHolder(cursor, part, settings, target)
      ? { ...target, isLastResort: true }
      : target;
  }
  if (standsForAny(settings)) yield* linesTarget(cursor, part);
}

/**
 * Those from the cursor on, and then those before it, nearest first. The value of
 * `type A<B, C> = { … }` comes before its type parameters, unless those span lines.
 */
function likeliestFirst({ offset }: Cursor, found: Iterable<Target>): Target[] {
  const isMinor = ({ settings, part }: Target) =>
    Number(settings.preset === "group" && settings.min_items > 1 && rowsOf(part.node) === 0);
  const passed = ({ span }: Target) => Math.max(0, offset + 1 - span.endIndex);
  return [...found].sort((a, b) =>
    Math.sign(passed(a)) - Math.sign(passed(b)) || isMinor(a) - isMinor(b) || passed(a) - passed(b)
  );
}

/** In `{ log(1); }`, the block is split before the call is. A decorator is no such call. */
function waitsForHolder(cursor: Cursor, part: Part, own: Settings, target: Target): boolean {
  const { rules, view } = cursor;
  const isCall = target.settings.preset === "args" && standsForAny(own) &&
    view.text[part.startIndex] !== "@";
  // Some grammars have a node for the statements, between them and the block.
  return (isCall || own.outer_first) && [part.parent, part.parent?.parent].some((holder) => {
    const settings = holder && rowsOf(holder.node) === 0 && rules.settingsOf(holder, view.text);
    return settings && (own.outer_first ? settings.preset : isBlock(settings));
  });
}

/** A join of `map((a) => {` … `})` is one of the function, where that has a short form. */
function* formsFilling(cursor: Cursor, { kind, settings, part }: Target): Generator<Target> {
  const rows = rowsOf(part.node);
  if (kind !== "list" || settings.preset !== "args" || rows === 0) return;
  if (!splitjoinOptions.of(cursor.place).reshape) return;
  for (const form of below(cursor, part, ANY)) {
    if (form.kind === "form" && rowsOf(form.part.node) === rows) yield { ...form, isQuiet: true };
  }
}

/** The statement of a block, or the part of its header, that has the cursor and spans lines. */
function smallerThanBlock(cursor: Cursor, parts: Part[], block: Target): Target[] {
  const layout = [...block.settings.body, ...block.settings.clauses];
  const part = parts.slice(0, -1).findLast((each) => !isAny(cursor, each, layout));
  const holdsBlock = part && part.startIndex <= block.span.startIndex &&
    block.span.endIndex <= part.node.endIndex;
  return part && !holdsBlock ? linesTarget(cursor, part) : [];
}

function linesTarget({ rules, view }: Cursor, part: Part): Target[] {
  const own = rules.settingsOf(part, view.text);
  if (rowsOf(part.node) === 0 || own?.join === false) return [];
  const settings = settingsSchema.fallback;
  return [{
    kind: "lines",
    part,
    span: part.node,
    settings,
    splits: false,
    joins: true,
    read: wholeAsList,
  }];
}

function formTarget({ place }: Cursor, part: Part, settings: Settings): Target[] {
  const [splits, joins] = [settings.split_with.length > 0, settings.join_with.length > 0];
  return splitjoinOptions.of(place).reshape && (splits || joins)
    ? [{ kind: "form", part, span: part.node, settings, splits, joins, read: wholeAsList }]
    : [];
}

/** Of several pairs of brackets in one node, the one around or after the cursor is meant. */
function listTarget({ view, offset }: Cursor, part: Part, settings: Settings): Target[] {
  if (!settings.preset) return [];
  const { node } = part;
  let span: Span = node;
  if (settings.brackets === "required" && settings.open.length === 0) {
    const children = node.children as Node[];
    const pairs = bracketPairs(children, (child) => child.childCount > 1 ? "" : view.slice(child));
    const pair = pairs.find(([, close]) => children[close].endIndex > offset) ?? pairs.at(-1);
    if (!pair) return [];
    span = { startIndex: children[pair[0]].startIndex, endIndex: children[pair[1]].endIndex };
    if (span.endIndex <= view.lineAt(offset).startIndex) return [];
  }
  const start = view.position(span.startIndex);
  const read = (code: Code) =>
    readLists(code, code.root).find(({ close }) =>
      close === undefined || code.tokens[close].startIndex >= code.view.offset(start)
    );
  const [splits, joins] = [Boolean(settings.split), Boolean(settings.join)];
  return [{ kind: "list", part, span, settings, splits, joins, read }];
}

/**
 * A chain on one line gives way to the lists around it, unless the cursor is on one of its
 * operators, or in it as a condition. From elsewhere, a lone `a + b` is not split at all.
 */
export function chainTarget(cursor: Cursor, part: Part, kind?: Chain["kind"]): Target | undefined {
  const chain = readChain(cursor, part, cursor.offset);
  if (!chain || kind && chain.kind !== kind) return undefined;
  const { view, rules } = cursor;
  const { settings, span, operators, breaks } = chain;
  const holder = holderOf(cursor, part, chain);
  const isInHolder = holder.startIndex < part.startIndex;
  const isOnOperator = operators.some((each) => hasCursor(cursor, each.firstChild ?? each));
  const isSum = operators.every((each) => ARITHMETIC.test(view.slice(each)));
  const isCondition = chain.kind === "operators" && !isSum && hasCursor(cursor, part.node) &&
    isAny(cursor, holder.parent, rules.data.chain.conditions);
  return {
    kind: "chain",
    part: holder,
    span,
    settings,
    splits: Boolean(settings.split) && breaks.length > (isSum && !isOnOperator ? 1 : 0),
    joins: Boolean(settings.join) && chain.isBroken,
    isLastResort: !chain.isBroken && !isOnOperator && !isCondition,
    read: (code) => chainAsList(code, part.type, isInHolder, code.view.offset(cursor.position)),
  };
}

/** The outermost lists under a node that are `wanted`, and have a part on the cursor's line. */
function* below(
  cursor: Cursor,
  parent: Part,
  wanted: Selector[],
  depth = MAX_DESCENT,
): Generator<Target> {
  const { view, rules, offset } = cursor;
  if (wanted.length === 0 || depth === 0) return;
  const line = view.lineAt(offset);
  for (const child of parent.node.namedChildren as Node[]) {
    const isNear = child.endIndex > line.startIndex && (child.startIndex < line.endIndex ||
      depth === MAX_DESCENT &&
        CONTINUES.test(view.text.slice(line.endIndex - 1, child.startIndex + 2)));
    if (!isNear) continue;
    const part = childPart(parent, child);
    const settings = rules.settingsOf(part, view.text);
    if (!settings && view.language.facts.strings.includes(child.type)) continue;
    if (wanted.some((selector) => selects(selector, part, view.text, settings?.preset))) {
      if (settings?.split_with.length && !settings.preset) yield* literalValue(cursor, part);
      if (settings) yield* formTarget(cursor, part, settings);
      const inner = isParentheses(cursor, part) ? childPart(part, child.child(1)!) : part;
      const chain = chainTarget(cursor, unwrapped(cursor, inner));
      if (chain) yield chain;
      if (settings) yield* listTarget(cursor, part, settings);
    }
    // Some nodes are a list only in one of their forms, and `a[0]` is hardly one.
    const hidesInnerLists = settings?.preset && settings.min_items < 2 &&
      /[)\]}]/.test(child.lastChild?.type ?? "");
    if (hidesInnerLists) continue;
    // A function under a declaration knows best which of its lists is meant.
    if (settings && !standsForAny(settings)) yield* below(cursor, part, settings.target_nodes, 1);
    yield* below(cursor, part, wanted, depth - 1);
  }
}

/** From its name, `const f = () => ({ a, b })` stands for the object, and not for a new block. */
function literalValue(cursor: Cursor, part: Part): Target[] {
  let value = childrenOf(part).at(-1);
  if (isParentheses(cursor, value)) value = childrenOf(value!)[1];
  const settings = value && cursor.rules.settingsOf(value, cursor.view.text);
  return settings && /^(list|dict)$/.test(settings.preset)
    ? listTarget(cursor, value!, settings)
    : [];
}
