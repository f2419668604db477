import { refuse } from "../../rewrite/refusal.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import type { Change } from "../../syntax/layout.ts";
import { field, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import type { NodeAction } from "../types.ts";

const LABEL = /^:([\p{L}_][\p{L}\p{N}_]*[?!]?|".*"|'.*')$/u;

export const toggleHashStyle: NodeAction = {
  name: "toggle_hash_style",
  title: "Toggle hash style",
  propose({ view, node, offset }) {
    const pairs = parts(node).filter(({ type }) => type === "pair");
    if (pairs.length === 0) return undefined;
    if (node.hasError) refuse("the code has a syntax error");
    const changes = pairs.flatMap((pair) => restyled(view, pair) ?? []);
    if (changes.length === 0) refuse("its keys are not plain symbols");
    // In a mixed hash, the pair at the cursor says which way to go.
    const { isRocket } = changes.findLast(({ startIndex }) => startIndex <= offset) ?? changes[0];
    let [text, from, cursor] = ["", node.startIndex, 0];
    for (const change of changes.filter((each) => each.isRocket === isRocket)) {
      text += view.text.slice(from, change.startIndex);
      if (change.startIndex <= offset) cursor = text.length;
      text += change.text;
      from = change.endIndex;
    }
    text += view.text.slice(from, node.endIndex);
    return { ...replacing(node, text, cursor), endIndex: node.endIndex };
  },
};

/** The key and its mark in the other style, with the blanks after them. */
function restyled(view: View, pair: Node): Change & { isRocket: boolean } | undefined {
  const key = field(pair, "key")!;
  const [name, mark] = [view.slice(key), key.nextSibling!];
  const isRocket = mark.type === "=>";
  if (isRocket && !(/symbol$/.test(key.type) && LABEL.test(name))) return undefined;
  if (!isRocket && mark.type !== ":") return undefined;
  const written = isRocket ? `${name.slice(1)}:` : `:${name} =>`;
  const span = { startIndex: key.startIndex, endIndex: mark.endIndex, isRocket };
  if (!field(pair, "value")) return { ...span, text: `${written} ${name}` };
  return { ...span, text: /\s/.test(view.text[mark.endIndex]) ? written : written + " " };
}
