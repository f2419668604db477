/** Reads a list as items with their comments, and writes them in another order. */

import { rolesIn } from "../../analysis/roles.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { merged, type Rewrite } from "../../rewrite/rewrite.ts";
import { splitjoinData } from "../../splitjoin/rules.ts";
import { commentAfter, indentAt, parts, startsLine } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";

/** A role that needs no query: every node that `hasItems`. */
export const ITEMS = "@items";

/** The last pair is around the values of a CSS property. */
const CLOSERS: Record<string, string> = {
  "(": ")",
  "[": "]",
  "{": "}",
  "<": ">",
  "|": "|",
  ":": ";",
};

/** Its span has the comments above it. */
export interface Item extends Span {
  nodes: Node[];
  code: Span;
  /** The comment that ends its line, after any comma, with the blanks before it. It may be empty. */
  remark: Span;
}

export function presetOf(view: View, node: Node): string | undefined {
  const settings = splitjoinData(view.language).nodes[node.type];
  return settings ? settings.preset as string | undefined : undefined;
}

/** Some grammars give a comma a named node. */
export function isComma(view: View, node: Node): boolean {
  return node.endIndex === node.startIndex + 1 && view.text[node.startIndex] === ",";
}

/** Whether `node` has commas of its own, or is a list that needs none: attributes, or members. */
export function hasItems(view: View, node: Node): boolean {
  if (node.childCount < 3) return false;
  const preset = presetOf(view, node);
  if (preset === "tag" || preset === "list" && view.text[node.startIndex] === "%") return true;
  if ((preset === "statement" || preset === "dict") && view.text[node.startIndex] === "{") {
    return !rolesIn(view).is(node, "block");
  }
  return preset !== "non_bracket" && !view.language.facts.strings.includes(node.type) &&
    (node.children as Node[]).some((child) => isComma(view, child));
}

export function itemsOf(view: View, list: Node): Item[] {
  const children = (list.children as Node[]).filter((child) => !child.isExtra);
  const commas = children.flatMap((child, at) => isComma(view, child) ? at : []);
  if (commas.length === 0) {
    // The first part of a tag is its name.
    const items = parts(list).slice(presetOf(view, list) === "tag" ? 1 : 0);
    return items.map((node) => itemOf(view, [node]));
  }
  const closerOf = ({ type }: Node) =>
    children.findLastIndex((each, at) => at > commas.at(-1)! && each.type === CLOSERS[type]);
  const open = children.slice(0, commas[0]).findIndex((each) => closerOf(each) >= 0);
  const close = open < 0 ? -1 : closerOf(children[open]);
  // Without brackets, as in `int a, b;`, only the node beside a comma is known to be an item.
  const bounds = close < 0
    ? [commas[0] - 2, ...commas, commas.at(-1)! + 2]
    : [open, ...commas, close];
  const runs = bounds.slice(1).map((end, at) => children.slice(bounds[at] + 1, end));
  if (!runs.at(-1)!.some(({ isNamed }) => isNamed || close >= 0)) runs.pop();
  if (runs.some(({ length }) => length === 0)) refuse("the list has a hole");
  if (runs.flat().some(({ type }) => type === ";")) refuse("it is more than one list");
  return runs.map((run) => itemOf(view, run));
}

export function itemOf(view: View, nodes: Node[]): Item {
  const [first, last] = [nodes[0], nodes.at(-1)!];
  const endIndex = last.startIndex + view.slice(last).trimEnd().length;
  const code = { startIndex: first.startIndex, endIndex };
  let { startIndex } = code;
  for (let above = first.previousSibling; above?.isExtra; above = above.previousSibling) {
    const gap = view.text.slice(above.startIndex + view.slice(above).trimEnd().length, startIndex);
    const isOwn = gap.includes("\n") ? startsLine(view, above.startIndex) : true;
    if (!isOwn || /\n\s*\n/.test(gap)) break;
    startIndex = above.startIndex;
  }
  const from = endIndex +
    /^(?:[ \t]*[,;])?/.exec(view.text.slice(endIndex, endIndex + 80))![0].length;
  const comment = commentAfter(view, from);
  const line = view.lineAt(from);
  const endsLine = comment && comment.startIndex < line.endIndex &&
    comment.endIndex >= line.startIndex + view.slice(line).trimEnd().length &&
    comment.endIndex <= line.endIndex + 1;
  const remark = { startIndex: from, endIndex: endsLine ? line.endIndex : from };
  // `a /* why */, b`
  const isInside = comment && !endsLine && from === endIndex && comment.endIndex < line.endIndex;
  if (!isInside) return { startIndex, endIndex, nodes, code, remark };
  const after = comment.endIndex;
  return {
    startIndex,
    endIndex: after,
    nodes,
    code,
    remark: { startIndex: after, endIndex: after },
  };
}

/** Puts `order[n]` in the place of `items[n]`. The cursor goes to the code of `followed`. */
export function reordered(view: View, items: Item[], order: Item[], followed?: Item): Rewrite {
  const changes = items.flatMap((slot, at): Rewrite[] => {
    const item = order[at];
    if (item === slot) return [];
    const text = moved(view, item, indentAt(view, slot.startIndex));
    const remark = view.slice(item.remark);
    const rest = view.text.slice(slot.remark.endIndex, view.lineAt(slot.remark.endIndex).endIndex);
    if (remark && rest.trim()) refuse("a comment would no longer end its line");
    const lead = moved(
      view,
      { startIndex: item.startIndex, endIndex: item.code.startIndex },
      indentAt(view, slot.startIndex),
    );
    const cursor = item === followed ? lead.length : undefined;
    const { startIndex, endIndex } = slot;
    return [{ startIndex, endIndex, text, cursor }, { ...slot.remark, text: remark }];
  });
  return { ...merged(view, changes), keepsComments: true };
}
