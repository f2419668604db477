/** `() => <a />` ↔ the element on lines of its own, in parentheses. */

import { replacing } from "../../rewrite/rewrite.ts";
import { indentAt, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { Form } from "./form.ts";

const isJsx = (node: Node | undefined) => /^jsx_(self_closing_)?element$/.test(node?.type ?? "");

export const jsxParentheses: Form = {
  split({ document, view, node }) {
    const element = parts(node).at(-1)!;
    if (!isJsx(element)) return undefined;
    const indent = indentAt(view, element.startIndex);
    const pieces = [
      `(\n${document.indented(indent)}`,
      { node: view.slice(element) },
      `\n${indent})`,
    ];
    return replacing(element, pieces, 0);
  },
  join({ view, node }) {
    const [element] = parts(node);
    return isJsx(element) ? replacing(node, view.slice(element)) : undefined;
  },
};
