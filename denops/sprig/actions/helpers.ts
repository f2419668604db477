/** For users' actions. This module imports nothing but types, so it loads under either host. */

import type { Node } from "../syntax/runtime.ts";

export function text(node: Node): string {
  return node.text;
}

export function isMultiline(node: Node): boolean {
  return node.startPosition.row !== node.endPosition.row;
}

/** A token's text in its format from `padding`, such as `{ ",": "%s " }`. Others are unchanged. */
export function padded(node: Node, padding: Readonly<Record<string, string>>): string {
  const { text } = node;
  return Object.hasOwn(padding, text) ? padding[text].split("%s").join(text) : text;
}
