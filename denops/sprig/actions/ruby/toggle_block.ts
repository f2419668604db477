import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { type Piece, replacing } from "../../rewrite/rewrite.ts";
import { statementsOf } from "../../splitjoin/forms/ruby.ts";
import { codeOf, descendants, field, indentAt } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { demandMovable } from "../code.ts";
import type { NodeAction, Site } from "../types.ts";
import { isBareList, parenthesized } from "./code.ts";

const isBlock = (node: Node | undefined) => /^(do_)?block$/.test(node?.type ?? "");

export const toggleBlock: NodeAction = {
  name: "toggle_block",
  title: "Toggle block",
  propose(site) {
    const { view, node: call } = site;
    const block = [field(call, "block"), field(call, "body")].find(isBlock);
    if (!block) return undefined;
    if (call.hasError) refuse("the code has a syntax error");
    if (call.type !== "lambda") demandUnclaimed(site);
    const isBraces = block.type === "block";
    const statements = statementsOf(field(block, "body"));
    if (statements.some(({ type }) => /^(rescue|ensure)$/.test(type))) {
      refuse("braces cannot hold a rescue or ensure clause");
    }
    let head = view.text.slice(call.startIndex, block.startIndex).trimEnd();
    const list = field(call, "arguments");
    // Braces would go to the last argument.
    if (!isBraces && isBareList(list)) {
      demandMovable(site, list, [list]);
      head = parenthesized(view, call, list);
    }
    const pieces: Piece[] = [head + " ", { node: rewritten(site, block, statements) }];
    return replacing(call, pieces, head.length + 1);
  },
};

/** `do` goes to the outermost call without parentheses, or to a loop, and braces to the nearest. */
function demandUnclaimed({ node, ancestors }: Site): void {
  let inner = node;
  for (const outer of ancestors) {
    const isLoop = /^(while|until|for)$/.test(outer.type) && inner.type !== "do";
    const isCall = isBareList(outer) && !/^(return|break|next)$/.test(outer.parent!.type);
    if (isLoop || isCall) refuse("the block would go to another call");
    if (/^(do|then|else|do_block|block|begin|interpolation)$/.test(outer.type)) return;
    if (/^[([{]$/.test(outer.firstChild!.type)) return;
    inner = outer;
  }
}

function rewritten(site: Site, block: Node, statements: Node[]): string {
  const { view, place } = site;
  const isBraces = block.type === "block";
  const [open, close] = isBraces ? ["do", "end"] : ["{", "}"];
  const parameters = field(block, "parameters");
  const opener = parameters ? `${open} ${view.slice(parameters)}` : open;
  const isOneLine = (node: Node) => node.startPosition.row === node.endPosition.row;
  if (isBraces && isOneLine(block)) {
    demandMovable(site, block, [block]);
    const indent = indentAt(view, block.startIndex);
    const inner = place.document.indented(indent);
    const lines = statements.map((each) => inner + moved(view, codeOf(each), inner));
    return [opener, ...lines, indent + close].join("\n");
  }
  const isPlain = descendants(block, "comment", "heredoc_beginning", "heredoc_body").length === 0;
  if (!isBraces && isPlain && statements.length <= 1 && statements.every(isOneLine)) {
    const words = [opener, ...statements.map((each) => view.slice(each)), close];
    return words.join(parameters || statements.length > 0 ? " " : "");
  }
  const inside = view.text.slice(block.firstChild!.endIndex, block.lastChild!.startIndex);
  return open + inside.replace(/^(?=\S)/, " ").replace(/(?<=\S)$/, " ") + close;
}
