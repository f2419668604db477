/** The test that a split or join must pass: the same tree and tokens, separators aside. */

import type { Code, Piece } from "./code.ts";
import type { Respacing } from "./respacing.ts";

/** `fresh` is the respacing's text, parsed again. */
export function hasSameShape({ code, changesParentheses }: Respacing, fresh: Code): boolean {
  const read = changesParentheses ? shapeInParentheses : shapeOf;
  return read(code, code.root) === read(fresh, fresh.root);
}

function shapeOf(code: Code, piece: Piece): string {
  const isIgnored = code.is(piece, code.rules.data.layout_nodes);
  if (piece.children.length === 0) {
    const text = code.text(piece);
    return isIgnored || /^[,;]$/.test(text) ? "" : `${piece.type}\0${text}\0`;
  }
  const inside = piece.children.map((child) => shapeOf(code, child)).join("");
  return isIgnored ? inside : inside && `${piece.type}\x01${inside}\x02`;
}

/** Without the outermost nodes and their parentheses, so that `a, b` is like `(a, b)`. */
function shapeInParentheses(code: Code, piece: Piece): string {
  const inside = piece.children.filter(({ type }) => type !== "'('" && type !== "')'");
  if (inside.length === 1) return shapeInParentheses(code, inside[0]);
  return (inside.length > 0 ? inside : [piece]).map((each) => shapeOf(code, each)).join("");
}
