/** Pairs up the brackets among the children of one node. */

const OPENERS: Record<string, RegExp> = {
  ")": /^(%[wWiI])?\($/,
  "]": /^(%[wWiI]|#)?\[$/,
  "]]": /^\[\[$/,
  "}": /^(%[wWiI]|#)?\{$/,
  "|}": /^\{\|$/,
  ">": /^(%[wWiI])?<$/,
  ">>": /^<<$/,
};

/**
 * The indices of the outermost pairs, in order. Only those of the last pair's kind count, so that
 * `switch (a) { … }` has one pair, and Swift's `if a { … } else { … }` two.
 */
export function bracketPairs<T>(children: T[], textOf: (child: T) => string): [number, number][] {
  const texts = children.map(textOf);
  const closer = texts.findLast((text) => Object.hasOwn(OPENERS, text));
  const pairs: [number, number][] = [];
  let [depth, open] = [0, 0];
  for (const [at, text] of closer ? texts.entries() : []) {
    if (OPENERS[closer!].test(text) && depth++ === 0) open = at;
    if (text === closer && depth > 0 && --depth === 0) pairs.push([open, at]);
  }
  return pairs;
}
