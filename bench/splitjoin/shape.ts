/** A second reading of a split or join, which shares no code with the check that it passed. */

import type { View } from "../../denops/sprig/syntax/view.ts";

/** Nodes that a leading `|`, a last comma or a line break brings into being. */
const LAYOUT_NODES = /^(union_type|list_expression|indented_block|lambda_expression)$/;

/** The tree and its tokens as one text, without separators and the parentheses of imports. */
export function shape(view: View): string {
  const cursor = view.root.walk();
  const parts: string[] = [];
  const visit = (parent: string) => {
    const { nodeType: type, startIndex, endIndex } = cursor;
    const text = () => view.text.slice(startIndex, endIndex);
    if (/^(jsx_)?text$/.test(type) || parent === "quoted_word_list") {
      return void parts.push(...text().match(/\S+/g) ?? []);
    }
    if (cursor.gotoFirstChild()) {
      const length = parts.push(`(${type}`);
      if (LAYOUT_NODES.test(type)) parts.pop();
      do visit(type); while (cursor.gotoNextSibling());
      cursor.gotoParent();
      if (LAYOUT_NODES.test(type)) return;
      if (parts.length === length) parts.pop();
      else parts.push(")");
    } else {
      const token = text().trim();
      const isImport = /import_(from_)?statement/.test(parent) && /^[()]$/.test(token);
      const isBar = parent === "union_type" && token === "|";
      if (!isImport && !isBar && !/^[,;\\]?$/.test(token)) parts.push(`${type} ${token}`);
    }
  };
  visit("");
  cursor.delete();
  return parts.join("\n");
}
