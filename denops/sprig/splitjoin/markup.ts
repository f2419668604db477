/** Where white space may come and go between the children of an element, with no change in sight. */

import { type Code, type Piece, WORD } from "./code.ts";
import { isBlock, isTextless, isVerbatim, trimsContent } from "./elements.ts";
import type { List } from "./lists.ts";
import type { Settings } from "./options.ts";
import type { Subject } from "./selector.ts";

/** Whether a line break can stand in a gap, and what the gap is on one line. */
interface GapRule {
  breaks: boolean;
  joined: string;
}

export function readElement(code: Code, piece: Piece, settings: Settings): List | undefined {
  const { children } = piece;
  const [head, tail] = [children[0], children.at(-1)!];
  if (head === tail || !code.text(tail).startsWith("</")) return undefined;
  const list: List = {
    piece,
    settings,
    open: head.last,
    close: tail.first,
    breaks: [],
    items: children.length - 2,
    joints: new Map(),
    isBroken: code.isBroken(piece),
    joins: () => true,
  };
  if (list.items === 0 && !settings.format_empty_node) return undefined;
  for (let at = 1; at < children.length; at++) {
    const [left, right] = [children[at - 1], children[at]];
    const { breaks, joined } = gapRuleOf(code, piece, left, right);
    list.joints!.set(right.first, joined);
    const isEdge = left === head || right === tail;
    // Running text keeps its lines.
    const isProse = isText(code, left) && !isBlockPiece(code, right) ||
      isText(code, right) && !isBlockPiece(code, left);
    if (breaks && (isEdge || !isProse || code.startsLine(right.first))) {
      list.breaks.push({ before: right.first, role: right === tail ? "close" : "item" });
    }
  }
  return list;
}

/** Whether a line break can follow the start tag, and precede the end tag. */
export function allowsOuterBreaks({ breaks, open, close }: List): boolean {
  return breaks[0]?.before === open! + 1 && breaks.at(-1)!.before === close;
}

/** Whether the element, or one around it, shows its white space as it is written. */
export function keepsWhitespace(code: Code, element: Piece): boolean {
  for (let at: Subject | undefined = element; at; at = at.parent) {
    if (code.settingsOf(at)?.brackets === "tags" && isVerbatim(code.view, code.rules, at)) {
      return true;
    }
  }
  return false;
}

function isText(code: Code, piece: Piece): boolean {
  return piece.type === WORD || code.is(piece, code.rules.data.markup.inline);
}

function isBlockPiece(code: Code, piece: Piece): boolean {
  return code.rules.data.markup.whitespace !== "jsx" && piece.children.length > 0 &&
    isBlock(code.view, code.rules, piece.startIndex);
}

function gapRuleOf(code: Code, element: Piece, left: Piece, right: Piece): GapRule {
  const { view, rules } = code;
  const { whitespace } = rules.data.markup;
  const gap = code.gap(right.first);
  const isBroken = gap.includes("\n");
  const texts = Number(isText(code, left)) + Number(isText(code, right));
  // JSX drops a line break and the blanks around it, except between words.
  if (whitespace === "jsx") {
    const breaks = isBroken || gap === "" && texts < 2;
    return { breaks, joined: !isBroken ? gap : texts === 2 ? " " : "" };
  }

  const [opens, closes] = [left === element.children[0], right === element.children.at(-1)];
  const isHidden = isBlockPiece(code, left) || isBlockPiece(code, right) ||
    isTextless(view, rules, element.startIndex) ||
    (opens || closes) && (
        whitespace === "svelte" || whitespace === "vue" && texts === 0 ||
        trimsContent(view, rules, element.startIndex) ||
        opens && hasSpaceOutside(code, element, "start") ||
        closes && hasSpaceOutside(code, element, "end")
      );
  if (isHidden) return { breaks: true, joined: "" };
  // Vue drops a line break between two elements, and keeps a space.
  if (whitespace === "vue" && texts === 0) {
    return { breaks: isBroken || gap === "", joined: isBroken ? "" : gap };
  }
  return { breaks: gap !== "", joined: isBroken ? " " : gap };
}

/** Whether a space just inside this end of an inline element would merge with what is outside. */
function hasSpaceOutside(
  { view, rules, isInline }: Code,
  element: Piece,
  side: "start" | "end",
): boolean {
  const offset = side === "start" ? element.startIndex : element.endIndex;
  const { text } = view;
  const step = side === "start" ? -1 : 1;
  let at = side === "start" ? offset - 1 : offset;
  let isOnOwnLine = false;
  for (; /[ \t\n]/.test(text[at] ?? ""); at += step) isOnOwnLine ||= text[at] === "\n";
  if (text[at] === undefined) return !isInline;
  const tag = side === "end" ? at : text[at] === ">" ? text.lastIndexOf("<", at) : -1;
  if (tag >= 0 && isBlock(view, rules, tag)) return true;
  return isOnOwnLine && (rules.data.markup.whitespace !== "vue" || isAtEdge(text, tag, side));
}

/** Whether the neighbouring tag, if there is one, is the parent's. */
function isAtEdge(text: string, tag: number, side: "start" | "end"): boolean {
  if (tag < 0 || text[tag] !== "<") return true;
  if (side === "end") return text[tag + 1] === "/";
  return text[tag + 1] !== "/" && text[text.indexOf(">", tag) - 1] !== "/";
}
