/** From what an action proposes to an edit: each rewrite is reparsed and judged. */

import { errorCost, errorsIn } from "../syntax/errors.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { type Edit, keepingCursor } from "../text/edit.ts";
import { marksIn } from "./marks.ts";
import { codeEnd, parts } from "./code.ts";
import type { Outcome, Rewrite, Site } from "./types.ts";

const REGROUPS = "the code around it would be read differently";

/** The first sound rewrite as an edit, or else what is wrong with the first. */
export function settle(site: Site, rewrites: Rewrite[]): Outcome {
  let refusal: string | undefined;
  for (const rewrite of rewrites) {
    const fault = faultOf(site.view, rewrite);
    if (!fault) return { edit: toEdit(site, rewrite), effects: rewrite.effects };
    refusal ??= fault;
  }
  return { refusal: refusal! };
}

function faultOf(view: View, rewrite: Rewrite): string | undefined {
  const { startIndex, text, replaces, nodes = [], misread = REGROUPS } = rewrite;
  if (text === view.slice(rewrite)) return undefined;
  const after = view.edited(rewrite);
  const written = { startIndex, endIndex: startIndex + text.length };
  if (after.root.hasError) {
    const isWorse = errorCost(after) > errorCost(view) ||
      errorsIn(after).length > errorsIn(view).length ||
      errorsIn(after, written).length > errorsIn(view, rewrite).length;
    if (isWorse) return "it would add a syntax error";
  }
  const invalid = invalidIn(after, written);
  if (invalid.length > 0 && invalid.length > invalidIn(view, rewrite).length) return invalid[0];
  const isSound = (!replaces || takesPlace(view, replaces, after, written)) &&
    nodes.every((part) =>
      isNode(after, startIndex + part.startIndex, startIndex + part.endIndex)
    ) &&
    rewrite.holds?.(after) !== false;
  return isSound ? undefined : misread;
}

const spans = (node: Node | undefined, start: number, end: number) =>
  node?.startIndex === start && (node.endIndex === end || codeEnd(node) === end);

function isNode(view: View, start: number, end: number): boolean {
  return view.path(start, end).some((node) => spans(node, start, end));
}

/** What the grammar lets pass and the language does not. */
function invalidIn(view: View, span: Span): string[] {
  return marksIn(view, span).filter(({ name }) => name === "invalid")
    .map(({ reason }) => reason ?? "it would add a syntax error");
}

/** Whether `span` is one node, whose ancestors are of the same types and sizes as `node`'s were. */
function takesPlace(before: View, node: Node, after: View, span: Span): boolean {
  const old = before.path(node.startIndex, node.endIndex).reverse();
  const now = after.path(span.startIndex, span.endIndex).reverse();
  const depth = old.findIndex(({ id }) => id === node.id);
  if (!spans(now[depth], span.startIndex, span.endIndex)) return false;
  return old.slice(0, depth).every((ancestor, at) =>
    ancestor.type === now[at].type && parts(ancestor).length === parts(now[at]).length
  );
}

function toEdit({ view, offset, place }: Site, rewrite: Rewrite): Edit {
  const { startIndex, endIndex, text, also } = rewrite;
  const range = view.range(rewrite);
  if (rewrite.cursor !== undefined) return { range, text, cursor: rewrite.cursor, also };
  if (startIndex <= offset && offset <= endIndex) {
    const last = offset === endIndex ? text.length : Math.max(0, text.length - 1);
    const cursor = offset === endIndex ? last : Math.min(offset - startIndex, last);
    return { range, text, cursor, also };
  }
  return { ...keepingCursor(place.document, { range, text }, place.position), also };
}
