/** `(a, b) = pair` on several lines, to `a, b = pair`. A plain split adds the parentheses. */

import { replacing } from "../../rewrite/rewrite.ts";
import { parts } from "../../syntax/nodes.ts";
import type { Form } from "./form.ts";

export const bareTuple: Partial<Form> = {
  join({ view, node }) {
    const items = parts(node).map((each) => view.slice(each));
    // Julia's `(; a, b)` and `(a = 1, b = 2)` are named tuples.
    if (items.length < 2 || /[;=]/.test(view.slice(node))) return undefined;
    return replacing(node, items.join(", "), 0);
  },
};
