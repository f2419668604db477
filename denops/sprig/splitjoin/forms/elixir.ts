/** `if a, do: b, else: c` ↔ `if a do … else … end`, and likewise any call with a block. */

import { type Piece, replacing } from "../../rewrite/rewrite.ts";
import { descendants, indentAt, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import type { Form } from "./form.ts";

const HOLDS_STATEMENTS = /^(source|body|block|do_block|(else|rescue|catch|after)_block)$/;
/** These read their options and their block as one list. Another macro would get an argument more. */
const MERGES_OPTIONS = /^(for|with|quote)$/;

const childOf = (node: Node, type: string) => parts(node).find((each) => each.type === type);
const hasParentheses = (list: Node) => list.firstChild!.type === "(";

/** The call that `node` is or belongs to. Only in a statement is it sure to own its `do`. */
function statementAt(node: Node): Node | undefined {
  const call = node.type === "call" ? node : node.parent!;
  let outer = call;
  while (outer.previousSibling?.type === "=") outer = outer.parent!;
  return call.type === "call" && HOLDS_STATEMENTS.test(outer.parent!.type) ? call : undefined;
}

/** Whether a `do` or a comma in or after `node` could be read as another call's. */
function isOpenEnded(node: Node): boolean {
  return descendants(node, "do_block").length > 0 ||
    descendants(node, "arguments").some((list) => !hasParentheses(list));
}

/** The call up to `end`, and the parenthesis that has to close it. */
function headOf(view: View, call: Node, end: Node): [text: string, closer: string] {
  const list = childOf(call, "arguments");
  const head = view.text.slice(call.startIndex, end.endIndex);
  return [head, list && hasParentheses(list) && end.startIndex > list.startIndex ? ")" : ""];
}

export const elixirDo: Form = {
  split({ document, view, node }) {
    const call = statementAt(node);
    const list = call && !childOf(call, "do_block") && childOf(call, "arguments");
    const keywords = list && parts(list).at(-1);
    if (!keywords || keywords.type !== "keywords") return undefined;
    const pairs = parts(keywords);
    const keys = pairs.map((pair) => view.slice(pair.firstChild!).replace(/:\s*$/, ""));
    const at = keys.indexOf("do");
    const takesOptions = MERGES_OPTIONS.test(view.slice(call.firstChild!));
    if (at < 0 || at > 0 && !takesOptions || !/^do( else)?$/.test(keys.slice(at).join(" "))) {
      return undefined;
    }
    const last = pairs[at - 1] ?? parts(list).at(-2) ?? call.firstChild!;
    const indent = indentAt(view, call.startIndex);
    const pieces: Piece[] = [...headOf(view, call, last)];
    for (const [index, pair] of pairs.slice(at).entries()) {
      const keyword = index === 0 ? " do" : `\n${indent}else`;
      const value = { node: view.slice(parts(pair).at(-1)!) };
      pieces.push(`${keyword}\n${document.indented(indent)}`, value);
    }
    return replacing(call, [...pieces, `\n${indent}end`], 0);
  },
  join({ view, node }) {
    const call = statementAt(node);
    const block = call && childOf(call, "do_block");
    if (!block) return undefined;
    const otherwise = childOf(block, "else_block");
    const bodies = [parts(block).filter(({ id }) => id !== otherwise?.id)];
    if (otherwise) bodies.push(parts(otherwise));
    const isValue = ([first, ...others]: Node[]) =>
      first && others.length === 0 && !/^stab_clause$|_block$/.test(first.type) &&
      !isOpenEnded(first) && !view.slice(first).startsWith("unquote_splicing");
    const list = childOf(call, "arguments");
    const last = parts(list).at(-1);
    const takesOptions = MERGES_OPTIONS.test(view.slice(call.firstChild!));
    if (!bodies.every(isValue) || parts(list).some(isOpenEnded)) return undefined;
    if (last?.type === "keywords" && !takesOptions || list && !last) return undefined;
    const [head, closer] = headOf(view, call, last ?? call.firstChild!);
    const values = bodies.flatMap(([value], index) => [
      index > 0 ? ", else: " : last ? ", do: " : " do: ",
      { node: view.slice(value) },
    ]);
    return replacing(call, [head, ...values, closer], 0);
  },
};
