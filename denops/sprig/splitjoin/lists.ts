/** Reads a node, by its settings, as items and the places where lines break between them. */

import { bracketPairs } from "./brackets.ts";
import { type Code, type Piece, WORD } from "./code.ts";
import { readElement } from "./markup.ts";
import { type Settings, settingsSchema } from "./options.ts";

export interface Break {
  /** The token that starts the new line. */
  before: number;
  /** What that token begins. A clause, such as `else`, is not indented. */
  role: "item" | "comment" | "clause" | "close";
}

export interface List {
  piece: Piece;
  settings: Settings;
  /** The tokens around the items, where there are such. */
  open?: number;
  close?: number;
  breaks: Break[];
  items: number;
  /** The first token of the last item. */
  lastItem?: number;
  /** For an element: what each gap between its children becomes in a join. */
  joints?: Map<number, string>;
  /** Whether it spans lines, so that there is something to join. */
  isBroken: boolean;
  /** Whether a join closes the gap before this token. */
  joins(index: number): boolean;
  isChain?: boolean;
  /** Its first and last tokens, where its piece may have more. */
  extent?: { first: number; last: number };
  /** The gaps on either side of its operators, where a split leaves a blank if no line break. */
  padded?: number[];
  /** Whether it has parentheses only while it spans lines. */
  addsBrackets?: boolean;
  /** What a split puts before the first operand, as the `|` of a union type. */
  leadingOperator?: { text: string; before: number };
}

/** Whether these are the settings of a block of statements. */
export function isBlock({ preset, min_items }: Settings): boolean {
  return preset !== "" && min_items === 0;
}

/**
 * One for each pair of brackets, so seldom more than one. None if the node has no preset, or not the
 * form that its preset describes.
 */
export function readLists(code: Code, piece: Piece): List[] {
  const settings = code.settingsOf(piece);
  if (!settings?.preset || piece.children.length === 0) return [];
  if (settings.brackets === "tags") return [readElement(code, piece, settings) ?? []].flat();
  return bracketsOf(code, piece, settings)
    .flatMap(([open, close]) => readBetween(code, piece, settings, open, close) ?? []);
}

/** For joining code that is no list. */
export function wholeAsList(code: Code): List {
  const [piece, settings] = [code.root, settingsSchema.fallback];
  return {
    piece,
    settings,
    breaks: [],
    items: 0,
    isBroken: code.isBroken(piece),
    joins: () => true,
  };
}

/** All blocks of an `if` as one list, if it has several and `offset` is before the first. */
export function readBranches(code: Code, offset: number): List | undefined {
  const { branches } = code.settingsOf(code.root)!;
  const blocksOf = (piece: Piece): List[] => [
    ...readLists(code, piece).filter((list) => isBlock(list.settings) && list.close !== undefined),
    ...piece === code.root || code.is(piece, branches) ? piece.children.flatMap(blocksOf) : [],
  ];
  const blocks = blocksOf(code.root);
  if (blocks.length < 2 || offset >= code.tokens[blocks[0].open!].startIndex) return undefined;
  return {
    ...blocks[0],
    piece: code.root,
    breaks: blocks.flatMap(({ breaks }) => breaks),
    isBroken: blocks.some(({ isBroken }) => isBroken),
    joins: (index) => blocks.some((block) => block.joins(index)),
  };
}

/** As indices of children, or -1. */
function bracketsOf(code: Code, { children }: Piece, settings: Settings): [number, number][] {
  if (settings.brackets !== "none" && settings.close.length === 0) {
    const pairs = bracketPairs(children, (each) => each.first < each.last ? "" : code.text(each));
    if (pairs.length > 0) return pairs;
  }
  return [[
    children.findIndex((child) => code.is(child, settings.open)),
    children.findLastIndex((child) => code.is(child, settings.close)),
  ]];
}

function readBetween(code: Code, piece: Piece, settings: Settings, open: number, close: number) {
  if (settings.brackets === "required" && (open < 0 || close < 0)) return undefined;
  if (settings.open.length > 0 && open < 0) return undefined;
  const { children } = piece;
  const { first, last } = settings.brackets === "required"
    ? { first: children[open].first, last: children[close].last }
    : piece;
  const list: List = {
    piece,
    settings,
    open: children[open]?.last,
    close: children[close]?.first,
    breaks: [],
    items: 0,
    isBroken: code.isBroken({ first, last }),
    joins: (index) => first < index && index <= last,
    addsBrackets: settings.brackets === "added",
  };
  const inside = children.slice(open + 1, close < 0 ? undefined : close);
  const isBody = open >= 0 || settings.body.length === 0 || code.is(piece, settings.body);
  collect(code, list, inside, isBody);
  // The brace of Dart's named parameters closes together with the parenthesis.
  const end = list.breaks.at(-1);
  if (end?.role === "clause" && end.before + 1 === list.close && isBracket(code, end.before)) {
    list.close = list.breaks.pop()!.before;
  }
  if (list.close !== undefined) list.breaks.push({ before: list.close, role: "close" });
  if (list.items === 0 && !settings.format_empty_node) return undefined;
  return list.breaks.some(({ role }) => role !== "comment") ? list : undefined;
}

export function isBracket(code: Code, index: number): boolean {
  return /^'[[\]{}]'$/.test(code.tokens[index].type);
}

export function isSeparator(code: Code, settings: Settings, index: number): boolean {
  const text = code.text(code.tokens[index]);
  return text.length === 1 && (settings.separator + settings.terminator).includes(text);
}

/** Adds the items and breaks among `children`. Returns whether an item is expected after them. */
function collect(
  code: Code,
  list: List,
  children: Piece[],
  isBody: boolean,
  expectsItem = true,
): boolean {
  const { settings, piece, breaks } = list;
  const byChild = settings.separator === "" || settings.terminator !== "";
  for (const child of children) {
    const before = child.first;
    const isClause = code.is(child, settings.clauses);
    if (isClause || code.is(child, settings.body)) {
      if (isClause && before > piece.first) breaks.push({ before, role: "clause" });
      const holdsItems = code.is(child, settings.body);
      expectsItem = collect(code, list, child.children, holdsItems, isClause || expectsItem);
    } else if (code.isComment(child)) {
      // A comment stays with the code on its line: the item after it, or else what is before it.
      const leads = isBody && expectsItem && !code.startsLine(before + 1) &&
        (before + 1 !== list.close || list.items === 0) && before < piece.last;
      const followsComment = breaks.at(-1)?.before === before - 1 &&
        code.isComment(code.tokens[before - 1]);
      if (code.startsLine(before) || leads && !followsComment) {
        breaks.push({ before, role: "comment" });
      }
    } else if (isBody) {
      const isMark = before === child.last && /^[,;]$/.test(code.text(child));
      const isNamed = child.type[0] !== "'" || child.type === WORD;
      const begins: boolean = byChild ? !isMark && isNamed : expectsItem;
      if (begins && !code.is(child, settings.attached)) addItem(code, list, before);
      expectsItem = byChild || before === child.last &&
          (isSeparator(code, settings, before) || begins && isBracket(code, before));
    }
  }
  return expectsItem;
}

function addItem(code: Code, list: List, before: number): void {
  list.items++;
  list.lastItem = before;
  const previous = list.breaks.at(-1);
  const followsComment = previous?.role === "comment" &&
    previous.before > code.codeBefore(before) &&
    !code.startsLine(before);
  if (followsComment) previous.role = "item";
  // With nothing to open it, a list hangs from its first item.
  else if (before > list.piece.first) list.breaks.push({ before, role: "item" });
}

/** The last token of the last item, and whether a separator follows. Nothing if that must stay. */
export function lastSeparatorOf(
  code: Code,
  list: List,
): { end: number; isSeparated: boolean } | undefined {
  const { settings, close = list.piece.last + 1, items, lastItem } = list;
  const keeps = settings.last_separator === "keep" && !code.rules.data.needs_last_separator;
  if (settings.separator === "" || keeps) return undefined;
  if (lastItem === undefined || items === 1 && settings.keep_lone_separator) return undefined;
  // A last item that is only a separator is a hole, as in `[a, , ]`.
  if (isSeparator(code, settings, lastItem)) return undefined;
  // The commas of `[Map::<K, V>::new(); 3]` part no items.
  const repeats = (child: Piece) =>
    child.type === "';'" && !isSeparator(code, settings, child.last);
  if (list.piece.children.some(repeats)) return undefined;
  const end = code.codeBefore(close);
  return { end, isSeparated: isSeparator(code, settings, end) };
}
