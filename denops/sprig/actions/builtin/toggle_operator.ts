import { covers } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";
import { opposite } from "./swaps.ts";

export const toggleOperator: NodeAction = {
  name: "toggle_operator",
  title: "Toggle operator",
  reads: "tokens",
  propose(site) {
    const { view, offset } = site;
    const distance = ({ startIndex, endIndex }: Node) =>
      Math.max(startIndex - offset, offset - endIndex + 1, 0);
    for (const token of operatorsOf(site).sort((a, b) => distance(a) - distance(b))) {
      const text = opposite(site, "operators", view.slice(token).replace(/[\s\\]+/g, " "));
      if (text === undefined || isRemote(site, token)) continue;
      // Next to another mark it may become one token with that, as `a+-b` would.
      const blank = (at: number) => /\s/.test(view.text[at]) ? "" : " ";
      const padded = swapping(
        site,
        token,
        blank(token.startIndex - 1),
        text,
        blank(token.endIndex),
      );
      // A comment that is never closed is no comment to the grammar.
      const opensComment = text.endsWith("/") && /[*/]/.test(view.text[token.endIndex]);
      return opensComment ? padded : [swapping(site, token, "", text, ""), padded];
    }
  },
};

/** Whether the cursor is in a block of an operand, such as a callback's, and on another line. */
function isRemote({ view, node, offset }: Site, token: Node): boolean {
  if (covers(view.lineAt(offset), token)) return false;
  const path = view.path(offset, offset + 1);
  const inner = path.slice(0, Math.max(0, path.findIndex(({ id }) => id === node.id)));
  return inner.some(({ type }) => view.language.facts.bodies.includes(type));
}

function operatorsOf({ view, node, offset, data }: Site): Node[] {
  if (node.childCount === 0) return [node];
  if (!data.token_trees.includes(node.type)) {
    return (node.children as Node[]).filter((child, index) =>
      !child.isNamed || node.fieldNameForChild(index) === "operator"
    );
  }
  // Among bare tokens, an operator is what stands between blanks after an operand.
  const [token] = view.path(offset, offset + 1);
  const previous = token.previousSibling;
  const isSpaced = /^\s\s$/.test(view.text[token.startIndex - 1] + view.text[token.endIndex]);
  const isOperand = previous?.isNamed || /^[)\]?]$/.test(previous?.type ?? "");
  const isOperator = !token.isNamed && isSpaced && isOperand && previous!.text !== "move";
  return isOperator ? [token] : [];
}

function swapping(site: Site, token: Node, before: string, text: string, after: string): Rewrite {
  const { startIndex, endIndex } = token;
  const start = startIndex + before.length;
  const types = [site.node.type, ...site.data.bindings.toggle_operator ?? []];
  const holds = (view: View) => {
    const path = view.path(start, start + text.length);
    const at = path.findIndex((node) => node.endIndex - node.startIndex > text.length);
    return at > 0 && path.slice(0, at + 1).some(({ type }) => types.includes(type));
  };
  const isUnder = startIndex <= site.offset && site.offset < endIndex;
  const cursor = isUnder && before ? before.length : undefined;
  return { startIndex, endIndex, text: before + text + after, cursor, holds };
}
