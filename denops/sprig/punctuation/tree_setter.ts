/** A user's `tsetter.scm`. Its patterns were written for the tree as typed, errors and all. */

import { startAfter } from "./nesting.ts";
import type { Site } from "./site.ts";

const MARKS = { semicolon: ";", comma: ",", double_points: ":", colon: ":", equals: "=" } as const;

type Answer = (typeof MARKS)[keyof typeof MARKS] | "skip";

/** What its captures that end on the site's line ask for, out of `marks`. */
export function treeSetterMark<M extends Answer>(
  { view, nesting }: Site,
  marks: readonly M[],
): M | "skip" | undefined {
  const { rules: { treeSetter }, point, masked } = nesting;
  if (!treeSetter) return undefined;
  const line = view.lineAt(point);
  let found: M | undefined;
  // A pattern may also describe the statement as it is once its mark is there.
  for (const mark of ["", ...marks]) {
    const copy = mark ? view.inserted(point, mark === "=" ? " = x" : mark) : view;
    for (const { captures } of treeSetter.matches(copy.root, { within: line })) {
      for (const { name, node: { startIndex, endIndex } } of captures) {
        if (endIndex <= startAfter(masked.bare, line.startIndex) || startIndex >= point) continue;
        if (name === "skip" && endIndex <= line.endIndex + mark.length) return "skip";
        const wanted = marks.find((each) => each === MARKS[name as keyof typeof MARKS]);
        const isAtEnd = endIndex >= point && endIndex <= point + mark.length;
        if (isAtEnd && (mark === "" || mark === wanted)) found ??= wanted;
      }
    }
  }
  return found;
}
