/** The one check: a rewrite is made in a copy, which is parsed and compared with the original. */

import { errorCost, errorsIn } from "../syntax/errors.ts";
import type { Change } from "../syntax/layout.ts";
import { codeEnd, commentAfter, descendants, nodeAt, parts } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { nodesAround } from "./ancestors.ts";
import { pitfallAt } from "./pitfalls.ts";
import { type Rewrite, shifted } from "./rewrite.ts";

export const ADDS_ERROR = "it would add a syntax error";
export const LOSES_COMMENT = "a comment would be lost";
export const REGROUPS = "the code around it would be read differently";

/** Why `rewrite` must not be made, if there is a reason. `after` is the view with it made. */
export function faultOf(view: View, rewrite: Rewrite, after = view.edited(rewrite)) {
  const { startIndex, text, replaces, nodes = [], operands = [], misread = REGROUPS } = rewrite;
  if (text === view.slice(rewrite)) return undefined;
  if (addsError(view, after, rewrite)) return ADDS_ERROR;
  const written = writtenSpan(rewrite);
  if (rewrite.keepsComments && losesComment(view, rewrite, after, written)) return LOSES_COMMENT;
  const isSound = (!replaces || takesPlace(view, replaces, after, written)) &&
    [...nodes, ...operands].every((part) => isNode(after, shifted(part, startIndex))) &&
    rewrite.holds?.(after) !== false;
  return isSound ? forbidden(rewrite, after) : misread;
}

/** Where the text of a change is, once it is made. */
export function writtenSpan({ startIndex, text }: Change): Span {
  return { startIndex, endIndex: startIndex + text.length };
}

/**
 * Most real files have errors already, so it is their weight that must not grow. Nor may their
 * number, in all or at the `change` that made `after`, where one is given.
 */
export function addsError(before: View, after: View, change?: Change): boolean {
  if (!after.root.hasError) return false;
  return errorCost(after) > errorCost(before) || change !== undefined && (
        errorsIn(after).length > errorsIn(before).length ||
        errorsIn(after, writtenSpan(change)).length > errorsIn(before, change).length
      );
}

/** The reason of a pitfall that nothing mends, if the new text or a marked part of it is one. */
export function forbidden(rewrite: Rewrite, after: View): string | undefined {
  const marked = [...rewrite.nodes ?? [], ...rewrite.operands ?? []];
  return [writtenSpan(rewrite), ...marked.map((part) => shifted(part, rewrite.startIndex))]
    .map((span) => pitfallAt(after, span, "refuse")?.why).find((why) => why !== undefined);
}

/** Whether a comment inside `old` is not inside `written` too, indentation aside. */
export function losesComment(before: View, old: Span, after: View, written: Span): boolean {
  const commentsIn = (view: View, span: Span) =>
    descendants(
      view.root.descendantForIndex(span.startIndex, span.endIndex) ?? view.root,
      ...view.language.facts.comments,
    ).filter(({ startIndex }) => span.startIndex <= startIndex && startIndex < span.endIndex)
      .map((comment) => view.slice(comment).replace(/\s+/g, ""));
  const had = commentsIn(before, old);
  const kept = had.length > 0 ? commentsIn(after, written) : [];
  const count = (texts: string[], text: string) => texts.filter((each) => each === text).length;
  return had.some((text) => count(kept, text) < count(had, text));
}

/** Whether `span` is read as one sound node. */
export function isNode(view: View, span: Span): boolean {
  const node = nodeAt(view, span) ??
    nodesAround(view, span).find((each) => fills(view, each, span));
  if (!node || node.hasError) return false;
  // Some grammars let a member follow `a as T`, which no compiler does.
  const isWorded = node.childCount === 3 && !node.child(1)!.isNamed &&
    /^\w/.test(node.child(1)!.type);
  return !(isWorded &&
    /^(?:[.[(]|\?\.|->)/.test(view.text.slice(span.endIndex, span.endIndex + 2)));
}

/** Whether `span` is the code of `node`, and at most the comments after it. */
function fills(view: View, node: Node | undefined, { startIndex, endIndex }: Span): boolean {
  if (node?.startIndex !== startIndex) return false;
  let end: number | undefined = node.endIndex === endIndex ? endIndex : codeEnd(node);
  while (end !== undefined && end < endIndex) end = commentAfter(view, end)?.endIndex;
  return end === endIndex;
}

/** Whether `span` is one node, whose ancestors are of the same types and sizes as `node`'s were. */
function takesPlace(before: View, node: Node, after: View, span: Span): boolean {
  const old = nodesAround(before, node).reverse();
  const now = after.path(span.startIndex, span.startIndex + 1).reverse();
  const depth = old.findIndex(({ id }) => id === node.id);
  return fills(after, now[depth], span) &&
    old.slice(0, depth).every((ancestor, at) =>
      ancestor.type === now[at].type && parts(ancestor).length === parts(now[at]).length
    );
}
