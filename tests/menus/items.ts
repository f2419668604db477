/** A configuration whose order no menu would arrive at by itself, for `text` and `demo` buffers. */

import { setTimeout as delay } from "node:timers/promises";
import type { Config, UserSource } from "../../denops/sprig/mod.ts";

const ordered: UserSource = ({ keyword }) =>
  !keyword.startsWith("ä") || keyword.length > 2 ? [] : [
    { label: "äbzebra", kind: "Text", documentation: "Striped." },
    { label: "äbcall", snippet: "call(${1:één}, ${2:two}) $1$0" },
    { label: "äb", kind: "Variable" },
    { label: "other", kind: "Field" },
    { label: "äbapple", kind: "Snippet" },
  ];

const quick: UserSource = ({ keyword }) => ({ q: ["quick"], qu: ["queue"] })[keyword] ?? [];
const slow: UserSource = ({ keyword }) => keyword === "q" ? delay(300, ["quiet"]) : [];
const byHand: UserSource = ({ manual, keyword }) => manual && keyword === "m" ? ["manual"] : [];

const byGrammar: UserSource = ({ keyword, tree }) =>
  keyword ? [...tree ? [`with_${tree.language.name}`] : [], "without"] : [];

export default {
  completion: { text: ["combine", ordered, slow, quick, byHand], demo: byGrammar },
} satisfies Config;
