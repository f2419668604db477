import { replacing } from "../../rewrite/rewrite.ts";
import type { NodeAction } from "../types.ts";
import { opposite } from "./swaps.ts";

export const toggleBoolean: NodeAction = {
  name: "toggle_boolean",
  title: "Toggle boolean",
  reads: "tokens",
  propose(site) {
    const text = opposite(site, "booleans", site.view.slice(site.node));
    return text === undefined ? undefined : replacing(site.node, text);
  },
};
