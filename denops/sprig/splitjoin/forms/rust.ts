/** `use a::b;` ↔ `use a::{ b };` with the name on a line of its own. */

import { replacing } from "../../rewrite/rewrite.ts";
import { descendants, field, indentAt, parts } from "../../syntax/nodes.ts";
import type { Form } from "./form.ts";

export const rustUse: Form = {
  split({ document, view, node }) {
    const path = field(node, "argument")!;
    const [, head, name] = /^(.+::)(.+)$/.exec(view.slice(path)) ?? [];
    if (!head || descendants(path, "use_list").length > 0) return undefined;
    const indent = indentAt(view, node.startIndex);
    return replacing(
      path,
      `${head}{\n${document.indented(indent)}${name},\n${indent}}`,
      head.length,
    );
  },
  join({ view, node }) {
    const [item, ...others] = parts(node);
    // `a::{self}` is legal, and `a::self` is not.
    if (!item || others.length > 0 || /^self\b/.test(view.slice(item))) return undefined;
    const tree = node.parent!;
    return replacing(tree, view.text.slice(tree.startIndex, node.startIndex) + view.slice(item), 0);
  },
};
