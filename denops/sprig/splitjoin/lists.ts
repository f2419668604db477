/** Reads a node, by its settings, as items and the places where lines break between them. */

import type { Code, Piece } from "./code.ts";
import { readElement } from "./markup.ts";
import type { Settings } from "./options.ts";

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
}

const OPENERS: Record<string, RegExp> = {
  ")": /^(%[wWiI])?\($/,
  "]": /^(%[wWiI]|#)?\[$/,
  "]]": /^\[\[$/,
  "}": /^(%[wWiI])?\{$/,
  "|}": /^\{\|$/,
  ">": /^(%[wWiI])?<$/,
};

/** Nothing if the node has no preset, or not the form that its preset describes. */
export function readList(code: Code, piece: Piece): List | undefined {
  const settings = code.settingsOf(piece);
  if (!settings?.preset || piece.children.length === 0) return undefined;
  if (settings.brackets === "tags") return readElement(code, piece, settings);
  const { children } = piece;
  const [open, close] = bracketsOf(code, piece, settings);
  if (settings.brackets === "required" && (open < 0 || close < 0)) return undefined;
  if (settings.open.length > 0 && open < 0) return undefined;

  const list: List = {
    piece,
    settings,
    open: children[open]?.last,
    close: children[close]?.first,
    breaks: [],
    items: 0,
  };
  const inside = children.slice(open + 1, close < 0 ? undefined : close);
  const isBody = open >= 0 || settings.body.length === 0 || code.is(piece, settings.body);
  collect(code, list, inside, isBody);
  if (list.close !== undefined) list.breaks.push({ before: list.close, role: "close" });
  if (list.items === 0 && !settings.format_empty_node) return undefined;
  return list.breaks.some(({ role }) => role !== "comment") ? list : undefined;
}

/** As indices of children, or -1. */
function bracketsOf(code: Code, { children }: Piece, settings: Settings): [number, number] {
  const textOf = (child: Piece) => child.children.length > 0 ? "" : code.text(child);
  if (settings.brackets !== "none" && settings.close.length === 0) {
    const close = children.findLastIndex((child) => Object.hasOwn(OPENERS, textOf(child)));
    const opener = close > 0 && OPENERS[textOf(children[close])];
    const open = opener ? children.findIndex((child) => opener.test(textOf(child))) : -1;
    if (open >= 0 && open < close) return [open, close];
  }
  return [
    children.findIndex((child) => code.is(child, settings.open)),
    children.findLastIndex((child) => code.is(child, settings.close)),
  ];
}

export function isSeparator(code: Code, settings: Settings, index: number): boolean {
  const text = code.text(code.tokens[index]);
  return text.length === 1 && (settings.separator + settings.terminator).includes(text);
}

function collect(code: Code, list: List, children: Piece[], isBody: boolean): void {
  const { settings, piece, breaks } = list;
  const byChild = settings.separator === "" || settings.terminator !== "";
  let expectsItem = true;
  for (const child of children) {
    const before = child.first;
    const isClause = code.is(child, settings.clauses);
    if (isClause || code.is(child, settings.body)) {
      if (isClause && before > piece.first) breaks.push({ before, role: "clause" });
      collect(code, list, child.children, code.is(child, settings.body));
    } else if (code.isComment(child)) {
      // A comment stays with the code on its line: the item after it, or else what is before it.
      const leads = isBody && expectsItem && !code.startsLine(before + 1) &&
        (before + 1 !== list.close || list.items === 0) && before < piece.last;
      const isLed = breaks.at(-1)?.before === before - 1 && code.isComment(code.tokens[before - 1]);
      if (code.startsLine(before) || leads && !isLed) breaks.push({ before, role: "comment" });
    } else if (isBody) {
      const isMark = before === child.last && /^[,;]$/.test(code.text(child));
      const begins = byChild ? !isMark && child.type[0] !== "'" : expectsItem;
      if (begins && !code.is(child, settings.attached)) addItem(code, list, before);
      expectsItem = byChild || before === child.last && isSeparator(code, settings, before);
    }
  }
}

function addItem(code: Code, list: List, before: number): void {
  list.items++;
  list.lastItem = before;
  const previous = list.breaks.at(-1);
  const isLed = previous?.role === "comment" && previous.before > code.codeBefore(before) &&
    !code.startsLine(before);
  if (isLed) previous.role = "item";
  // With nothing to open it, a list hangs from its first item.
  else if (before > list.piece.first) list.breaks.push({ before, role: "item" });
}

/** The last token of the last item, and whether a separator follows. Nothing if that must stay. */
export function tailOf(code: Code, list: List): { end: number; isSeparated: boolean } | undefined {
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
