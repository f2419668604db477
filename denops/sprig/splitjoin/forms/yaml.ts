/** `a: [b, c]` ↔ the block style, with a line for each item. */

import { refuse } from "../../rewrite/refusal.ts";
import type { Rewrite } from "../../rewrite/rewrite.ts";
import { field, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import type { Form } from "./form.ts";

/** A plain scalar that would end early, or be read as a key, in the flow style. */
const NEEDS_QUOTES = /[,[\]{}?]|^:|^-$/;

const isOwner = (node: Node) => /^block_(mapping_pair|sequence_item)$/.test(node.type);
const isProperty = (node: Node) => /^(anchor|tag)$/.test(node.type);
const isPair = (node: Node) => node.type.endsWith("_pair");

/** Of a pair or an item. */
const valueOf = (owner: Node) => isPair(owner) ? field(owner, "value") : parts(owner)[0];

/** A value's anchor and tag, each with a blank after it, and what they are on. */
function unpacked(view: View, value: Node | undefined): { properties: string; content?: Node } {
  const properties = parts(value).filter(isProperty).map((each) => view.slice(each) + " ").join("");
  return { properties, content: parts(value).find((each) => !isProperty(each)) };
}

/** The key and its colon, which would be part of the name of an alias that it touched. */
function keyed(key: string): string {
  return key + (key.startsWith("*") ? " :" : ":");
}

/** A value in the flow style. Two values are equal if this is. */
function flow(view: View, value: Node | undefined): string {
  const pair = (key: Node | undefined, value?: Node) =>
    `${keyed(flow(view, key))} ${flow(view, value)}`;
  const entry = (each: Node) => isPair(each) ? pair(field(each, "key"), valueOf(each)) : pair(each);
  if (value && isPair(value)) return `{ ${entry(value)} }`;
  const { properties, content } = unpacked(view, value);
  if (!content) return properties ? refuse("an anchor or a tag has no value") : "null";
  const items = parts(content);
  if (content.type.endsWith("_sequence")) {
    const texts = items.map((each) => flow(view, isOwner(each) ? valueOf(each) : each));
    return `${properties}[${texts.join(", ")}]`;
  }
  if (content.type.endsWith("_mapping")) {
    return properties + (items.length > 0 ? `{ ${items.map(entry).join(", ")} }` : "{}");
  }
  const text = view.slice(content);
  if (content.type === "block_scalar" || text.includes("\n")) {
    refuse("it holds a string of several lines");
  }
  const needsQuotes = content.type === "plain_scalar" && NEEDS_QUOTES.test(text);
  return properties + (needsQuotes ? `'${text.replaceAll("'", "''")}'` : text);
}

/** Where the last token of `node` ends. A block takes in the comments and blank lines after it. */
function endOf(node: Node): number {
  const last = node.type.startsWith("block_") &&
    (node.children as Node[]).findLast((child) => !child.isExtra);
  return last ? endOf(last) : node.endIndex;
}

/** Puts `text` after the `:` or `-` of `owner`, whose value must stay the same. */
function withValue(view: View, owner: Node, text: string): Rewrite {
  const { startIndex, type } = owner;
  const mark = (owner.children as Node[]).findLast((child) => !child.isNamed)!;
  const expected = flow(view, valueOf(owner));
  const holds = (after: View) => {
    const now = after.path(startIndex, startIndex + 1)
      .find((node) => node.type === type && node.startIndex === startIndex);
    return now !== undefined && flow(after, valueOf(now)) === expected;
  };
  const head = view.text.slice(startIndex, mark.endIndex);
  return { startIndex, endIndex: endOf(owner), text: head + text, cursor: 0, holds };
}

export const yamlStyle: Form = {
  split({ document, view, node }) {
    const owner = node.parent!.parent!;
    const value = valueOf(owner);
    const { properties, content } = unpacked(view, value);
    if (content?.id !== node.id || parts(node).length === 0) return undefined;
    const entry = (item: Node) => {
      if (!isPair(item)) {
        return node.type === "flow_mapping" ? keyed(view.slice(item)) : view.slice(item);
      }
      const [key, value] = [field(item, "key") ?? refuse("a key is missing"), valueOf(item)];
      return keyed(view.slice(key)) + (value ? " " + view.slice(value) : "");
    };
    const lines = parts(node).map((item) =>
      (node.type === "flow_sequence" ? "- " : "") + entry(item)
    );
    // Under a `-`, the first of several items stays on that line.
    const isCompact = !isPair(owner) && !properties && lines.length > 1;
    const step = isPair(owner) ? document.options.shiftwidth : 2;
    const lineBreak = "\n" + " ".repeat(owner.startPosition.column + step);
    const lead = isCompact ? " " : ` ${properties}`.trimEnd() + lineBreak;
    return withValue(view, owner, lead + lines.join(lineBreak));
  },
  join({ view, node }) {
    const value = valueOf(node);
    const isBlock = /^block_(mapping|sequence)$/.test(unpacked(view, value).content?.type ?? "");
    return isBlock ? withValue(view, node, " " + flow(view, value)) : undefined;
  },
};
