import { pointData } from "../../engine/node_data.ts";
import { parts } from "../../syntax/nodes.ts";
import { actionOptions } from "../options.ts";
import type { NodeAction } from "../types.ts";

export const concealString: NodeAction = {
  name: "conceal_string",
  title: "Conceal or reveal string",
  reads: "tokens",
  propose({ place, view, node: bound, offset }) {
    // LSP has no way to hide text.
    if (place.workspace.editor === "none") return undefined;
    const node = /attribute$/.test(bound.type) ? parts(bound)[1] : bound;
    if (!node) return undefined;
    const quote = Number(/["'`]/.test(view.text[node.startIndex]));
    const content = { startIndex: node.startIndex + quote, endIndex: node.endIndex - quote };
    if (content.startIndex >= content.endIndex) return undefined;
    const { start, end } = view.range(content);
    const conceal = {
      start: pointData(place, start),
      end: pointData(place, end),
      ...actionOptions.of(place).conceal_string,
    };
    return { startIndex: offset, endIndex: offset, text: "", effects: { conceal } };
  },
};
