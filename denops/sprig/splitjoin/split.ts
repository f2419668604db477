/** Puts each item of a list on a line of its own. */

import { refuse } from "../rewrite/refusal.ts";
import type { Document } from "../text/document.ts";
import { indentOf } from "../text/position.ts";
import type { Code, Piece } from "./code.ts";
import { isNearError } from "./errors.ts";
import { Respacing } from "./respacing.ts";
import { type Break, isSeparator, lastSeparatorOf, type List, readLists } from "./lists.ts";
import { allowsOuterBreaks, keepsWhitespace } from "./markup.ts";
import type { Subject } from "./selector.ts";

/** So many statements, within so many lines on either side, show the file's style. */
const [STYLE_STATEMENTS, STYLE_LINES] = [3, 100];

export function isSplit(code: Code, list: List): boolean {
  return list.breaks.length > 0 &&
    breaksOf(code, list).every(({ before }) => code.startsLine(before));
}

function breaksOf(code: Code, { breaks, settings, open }: List): Break[] {
  if (settings.leading_separator) {
    return breaks.filter(({ before }) => before - 1 !== open).map(({ before, role }) => ({
      before: before - Number(role === "item" && isSeparator(code, settings, before - 1)),
      role,
    }));
  }
  return breaks.filter(({ role, before }) =>
    role !== "close" || settings.last_indent !== "attached" || code.startsLine(before)
  );
}

/** The best first. The second leaves separators alone, for a list that allows no last one. */
export function* splitCandidates(
  code: Code,
  list: List,
  document: Document,
  recursive: boolean,
): Generator<Respacing> {
  const { settings } = list;
  if (typeof settings.split === "string") refuse(settings.split);
  if (list.joints && (keepsWhitespace(code, list.piece) || !allowsOuterBreaks(list))) {
    refuse("a line break would change the white space that the element shows");
  }
  if (settings.significant_space && list.breaks.some(({ before }) => code.gap(before) === "")) {
    refuse("a line break would add white space to the content");
  }
  demandBreakable(code);
  const nested = recursive || settings.recursive ? nestedLists(code, list.piece, [list]) : [];
  const isNeeded = code.rules.data.needs_last_separator;
  for (const placesSeparators of isNeeded ? [true] : isNearError(code) ? [false] : [true, false]) {
    const respacing = new Respacing(code, document, baseIndent(code, list));
    respacing.lastMoved = list.extent?.last ?? Infinity;
    for (const each of [list, ...nested]) {
      breakLines(respacing, each, each === list ? -1 : each.open ?? each.piece.first);
      if (placesSeparators) placeSeparators(respacing, each);
    }
    yield respacing;
  }
}

/** Refuses code in which no line can be added. */
export function demandBreakable(code: Code): void {
  const { view, root, rules: { data } } = code;
  for (const { nodes, except_in, reason } of data.no_split_inside) {
    let isExcepted = false;
    for (let at: Subject | undefined = root; at; at = at.parent) {
      const isObstacle = code.is(at, nodes);
      if (isObstacle && !isExcepted) refuse(reason);
      isExcepted = !isObstacle && (isExcepted || code.is(at, except_in));
    }
  }
  let line = view.lineAt(root.startIndex);
  for (const { nodes, reason } of data.no_split_after) {
    if (code.pieces.some((piece) => code.is(piece, nodes))) refuse(reason);
    const { row } = code.path[0].startPosition;
    const types = nodes.map(({ types }) => types[0]);
    const earlier = view.root.descendantsOfType(
      types,
      { row, column: 0 },
      code.path[0].startPosition,
    );
    if (earlier.length > 0) refuse(reason);
  }
  if (!data.directive) return;
  while (view.text[line.startIndex - 2] === "\\") line = view.lineAt(line.startIndex - 1);
  const isDirective = (at: number) => data.directive!.test(view.slice(view.lineAt(at)));
  if (isDirective(line.startIndex)) refuse("it is in a preprocessor line");
  if (code.tokens.some((token, at) => code.startsLine(at) && isDirective(token.startIndex))) {
    refuse("it holds a preprocessor line");
  }
}

function nestedLists(code: Code, piece: Piece, around: List[]): List[] {
  return piece.children.flatMap((child) => {
    const preset = code.settingsOf(child)?.preset;
    if (around.some(({ settings }) => code.is(child, settings.recursive_ignore, preset))) return [];
    if (code.rules.data.no_split_inside.some(({ nodes }) => code.is(child, nodes))) return [];
    const [list] = readLists(code, child);
    const splits = list?.settings.split === true && !list.settings.significant_space &&
      !list.settings.leading_separator &&
      list.items >= Math.max(1, list.settings.min_items) &&
      (list.joints
        ? allowsOuterBreaks(list)
        : list.close !== undefined || list.settings.body.length > 0);
    return splits
      ? [list, ...nestedLists(code, child, [...around, list])]
      : nestedLists(code, child, around);
  });
}

function breakLines(respacing: Respacing, list: List, from: number): void {
  const { settings, open, close } = list;
  const { code } = respacing;
  // A chain that starts within a line always hangs from it.
  const hangs = list.isChain && !startsOwnLine(code, startOf(code, list));
  const inner = Number(hangs || settings.inner_indent === "inner");
  const levels = {
    item: inner,
    comment: inner,
    clause: 0,
    close: +(settings.last_indent === "inner"),
  };
  for (const { before, role } of breaksOf(code, list)) {
    respacing.gaps.set(before, { from, levels: levels[role] });
  }
  if (settings.leading_separator) {
    for (const { before } of list.breaks) {
      if (!respacing.gaps.has(before)) respacing.gaps.set(before, " ");
    }
    return;
  }
  // At the start of a line, the `-` of `a-b` would be a sign.
  for (const index of list.padded ?? []) {
    if (index > 0 && code.gap(index) === "" && !respacing.gaps.has(index)) {
      respacing.gaps.set(index, " ");
    }
  }
  const lead = list.leadingOperator;
  if (lead && code.text(code.tokens[lead.before]) !== lead.text) {
    respacing.prefixes.set(lead.before, lead.text + " ");
  }
  for (const { before } of list.breaks) {
    // A separator that led its line moves up to its item.
    const mark = before - 1;
    const leadsLine = code.startsLine(mark) && isSeparator(code, settings, mark) &&
      !respacing.gaps.has(mark) && code.codeBefore(mark) === mark - 1;
    if (leadsLine) respacing.gaps.set(mark, "");
  }
  if (list.addsBrackets && close === undefined) {
    respacing.wrap = { after: open ?? -1 };
    respacing.changesParentheses = true;
  }
}

function placeSeparators(respacing: Respacing, list: List): void {
  const { code } = respacing;
  const { settings, breaks, lastItem } = list;
  const { strip_terminator: strips } = settings;
  if (strips === "auto" ? omitsTerminators(respacing, settings.terminator) : strips) {
    for (const { before } of breaks) {
      const end = code.codeBefore(before);
      const isNeeded = code.hasEdge("first", before, settings.keep_terminator_before);
      if (code.text(code.tokens[end]) === settings.terminator && !isNeeded) {
        respacing.dropped.add(end);
      }
    }
  }
  const tail = lastSeparatorOf(code, list);
  const isClosed = list.close === undefined ? list.addsBrackets : respacing.gaps.has(list.close);
  if (!tail || tail.isSeparated || !isClosed) return;
  if (!settings.last_separator && !code.rules.data.needs_last_separator) return;
  // An item may be wrapped, as a rest parameter is together with its type.
  const parts = list.piece.children.filter(({ last }) => last >= lastItem!)
    .flatMap((part) => code.settingsOf(part)?.preset ? part : [part, ...part.children]);
  if (parts.some((part) => code.is(part, settings.no_last_separator_after))) return;
  // Where a language has two separators, the list has chosen one.
  const earlier = code.text(code.tokens[Math.max(0, code.codeBefore(lastItem!))]);
  const isChosen = list.items > 1 && settings.separator.includes(earlier);
  respacing.suffixes.set(tail.end, isChosen ? earlier : settings.separator[0]);
}

/** Whether the lines around show a style without terminators. */
function omitsTerminators({ code, document }: Respacing, terminator: string): boolean {
  const { line } = code.view.position(code.root.startIndex);
  const lines = document.lines.slice(Math.max(0, line - STYLE_LINES), line + STYLE_LINES);
  return !lines.some((text) => text.endsWith(terminator)) &&
    lines.filter((text) => /^\s*\w.*[\w)'"]$/.test(text)).length >= STYLE_STATEMENTS;
}

function startOf(code: Code, { piece, extent }: List): number {
  return code.tokens[(extent ?? piece).first].startIndex;
}

/** The indentation that the closing bracket gets. */
function baseIndent(code: Code, list: List): string {
  const { piece, open, close, settings, joints } = list;
  const { view, path } = code;
  const hasBrackets = !joints && open !== undefined && close !== undefined;
  let offset = hasBrackets ? code.tokens[open].startIndex : startOf(code, list);
  if (settings.leading_separator || settings.indent_from === "column") {
    return view.text.slice(view.lineAt(offset).startIndex, offset).replace(/[^\t]/gu, " ");
  }
  if (settings.indent_from === "statement") {
    // The line may be the rest of a long condition or parameter list.
    const line = view.lineAt(offset);
    const first = line.startIndex + indentOf(view.slice(line)).length;
    const owner = offset > piece.startIndex ? path[0] : path[1];
    const isInHeader = first < offset &&
      owner?.children.some((child) => child!.startIndex < first && first < child!.endIndex);
    if (isInHeader) offset = owner.startIndex;
  }
  return marginAt(code, offset);
}

function startsOwnLine({ view }: Code, offset: number): boolean {
  return view.text.slice(view.lineAt(offset).startIndex, offset).trim() === "";
}

function marginAt(code: Code, offset: number): string {
  const { view, rules, isInline } = code;
  if (isInline && view.lineAt(offset).startIndex === 0) return "";
  const margin = rules.data.margin?.exec(view.slice(view.lineAt(offset)));
  return margin ? " ".repeat(margin[0].length) : code.indentAt(offset);
}
