import { replacing } from "../../rewrite/rewrite.ts";
import type { NodeAction } from "../types.ts";

/** The prefix, the digits and the size of a group, by base. */
const BASES: [prefix: string, digit: string, group: number][] = [
  ["0[xX]", "[0-9a-fA-F]", 4],
  ["0[bB]", "[01]", 4],
  ["0[oO]", "[0-7]", 3],
  ["(?:0[dD])?", "[0-9]", 3],
];

/** The marks of a type, such as `ULL`, `n`, `j` and `_u32`. */
const SUFFIX = "[uUlLzZnjJ]*|_?[iuf](?:\\d+|size)";

const INTEGERS = BASES.map(([prefix, digit, group]) => ({
  pattern: new RegExp(`^([-+]?${prefix})((?:['_]*${digit})+)(${SUFFIX})$`),
  group: new RegExp(`\\B(?=(?:.{${group}})+$)`, "g"),
}));

export const toggleIntReadability: NodeAction = {
  name: "toggle_int_readability",
  title: "Toggle digit separators",
  reads: "tokens",
  propose({ view, node, data }) {
    const text = view.slice(node);
    for (const { pattern, group } of INTEGERS) {
      const [, prefix, digits, suffix] = pattern.exec(text) ?? [];
      if (digits === undefined) continue;
      const bare = digits.replace(/['_]/g, "");
      if (bare !== digits) return replacing(node, prefix + bare + suffix);
      // A leading zero makes an old-style octal, which not every language lets be grouped.
      if (/^[-+]?0\d/.test(text)) return undefined;
      const grouped = digits.replace(group, () => data.digit_separator);
      return grouped === digits ? undefined : replacing(node, prefix + grouped + suffix);
    }
  },
};
