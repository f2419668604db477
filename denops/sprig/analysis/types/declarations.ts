/** Reads the parts of a declaration that a query cannot pick out. */

import type { Place } from "../../engine/place.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { namesIn, rulesOf } from "../scopes/capture.ts";
import type { Located, Surroundings } from "../scopes/visible.ts";

/** In a longer scope, a variable that can be assigned to is taken to be. */
const MAX_SCOPE_LINES = 1000;

/** The name in a C declarator, and its type's text: `const char *` for `const char *name`. */
export function declaredText(
  view: View,
  type: Node,
  declarator: Node,
): { name: Node; text: string } | undefined {
  const [name, other] = namesIn(view, declarator);
  if (!name || other) return undefined;
  const qualifiers = type.parent!.children
    .filter((each) => each!.endIndex <= declarator.startIndex)
    .map((each) => view.slice(each!)).filter((word) => word === "const" || word === "volatile");
  const before = view.slice({ startIndex: declarator.startIndex, endIndex: name.startIndex })
    .replace(/(?:\w+(?:<.*>)?::)+$/, "");
  const after = view.slice({ startIndex: name.endIndex, endIndex: declarator.endIndex });
  // Of `struct node { … }`, the type is `struct node`.
  const endIndex = type.childForFieldName("body")?.startIndex ?? type.endIndex;
  const base = view.slice({ startIndex: type.startIndex, endIndex });
  return { name, text: [...qualifiers, base, before + after].join(" ") };
}

/** Which of a list of names `node` is, from 0, or -1 after one that takes several values. */
export function positionInList(view: View, node: Node): number {
  const before = node.parent!.children.filter((each) => each!.endIndex <= node.startIndex);
  if (before.some((each) => /^(\*|\.\.)/.test(view.slice(each!)))) return -1;
  return before.filter((each) => each!.type === ",").length;
}

/** Whether anything in a variable's scope looks like a second assignment to it. */
export function isReassigned(
  { document, tree }: Place,
  surroundings: Surroundings,
  { definition, line, depth }: Located,
): boolean {
  const { first, last } = surroundings.extents[depth ?? -1] ?? { first: 0, last: Infinity };
  if (last - first > MAX_SCOPE_LINES) return true;
  const name = definition.name.text.replaceAll("$", "\\$");
  const notMember = `(?<![\\w$]|${rulesOf(tree!.language).access})`;
  // `a = `, `a ||= `, `a, b = ` and `[a] = `, but not `a == ` or `a => `.
  const assigned = "\\s*(?:,[\\w\\s,.*]*)?[\\]}]?\\s*(?:\\|\\||\\?\\?|&&)?=(?![=>~])";
  const pattern = new RegExp(notMember + name + assigned, "g");
  for (let at = first; at <= last; at++) {
    const count = document.line(at).match(pattern)?.length ?? 0;
    if (count > (at === line ? 1 : 0)) return true;
  }
  return false;
}
