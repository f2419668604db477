/** The whole of a branch or a loop's body, which is more than its node. */

import { factsOf } from "../analysis/facts.ts";
import { rolesIn } from "../analysis/roles.ts";
import {
  codeEnd,
  codeOf,
  commentAfter,
  descendants,
  indentAt,
  neighbour,
  startsLine,
} from "../syntax/nodes.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { refuse } from "./refusal.ts";
import type { Passage } from "./render.ts";

export const STRANDS_DIRECTIVE = "a directive or inline text would lose its place";

export function directivesIn(view: View, node: Node): Node[] {
  const { directives } = factsOf(view.language);
  return directives.length > 0 ? descendants(node, ...directives) : [];
}

/**
 * From the token that opens `body` to its last comment, so that it can change places with another.
 * Python, Ruby and Lua keep a block's first and last comments outside its node.
 */
export function bodySpan(view: View, owner: Node, body: Node): Passage {
  const roles = rolesIn(view);
  // A body may be the start of a node that only wraps it, as of Zig's `else f();`.
  const opener = roles.part(body, "opener") ?? neighbour(body, "previousSibling") ??
    (body.parent?.id === owner.id ? undefined : neighbour(body.parent!, "previousSibling"));
  const startIndex = opener ? codeEnd(opener) : body.startIndex;
  let endIndex = codeEnd(body);
  const hasBraces = view.text[body.startIndex] === "{" && body.lastChild?.type === "}";
  if (!hasBraces && directivesIn(view, owner).length > 0) refuse(STRANDS_DIRECTIVE);
  const depth = indentAt(view, owner.startIndex).length;
  for (let comment; !hasBraces && (comment = commentAfter(view, endIndex));) {
    const { startIndex } = comment;
    if (startsLine(view, startIndex) && indentAt(view, startIndex).length <= depth) break;
    endIndex = comment.endIndex;
  }
  const statements = hasBraces ? [body] : roles.statements(body);
  const nodes = [...statements.slice(0, 1), ...statements.slice(1).slice(-1)].map(codeOf);
  return { span: { startIndex, endIndex }, nodes };
}
