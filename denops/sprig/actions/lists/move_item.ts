/** `move_left` and `move_right`: an item of a list changes places with its neighbour. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import type { Node } from "../../syntax/runtime.ts";
import { demandMovable } from "../code.ts";
import type { NodeAction } from "../types.ts";
import { type Item, ITEMS, itemsOf, reordered } from "./items.ts";

function move(side: string, step: number): NodeAction {
  return {
    name: `move_${side}`,
    title: `Move ${side}`,
    match: [ITEMS],
    on: [","],
    propose(site) {
      const { view, node, offset, roles } = site;
      const items = itemsOf(view, node);
      // On a comma, the item before it is meant.
      const at = items.findLastIndex(({ startIndex }) => startIndex <= offset);
      const [item, other] = [items[at], items[at + step]];
      if (!item || items.length < 2) return undefined;
      // A statement in a method or a callback is too far from the list to mean it.
      const isCode = (block: Node) => block.startIndex < offset && offset < block.endIndex;
      const bodies = roles.inside(item, "function", "lambda").map((each) =>
        roles.part(each, "body")
      );
      if (bodies.some((body) => roles.is(body, "block") && isCode(body!))) return undefined;
      if (!other) refuse(`${quoted(site, item.code)} is the ${step < 0 ? "first" : "last"} item`);
      const has = (role: string) => ({ nodes }: Item) => nodes.some((each) => roles.is(each, role));
      const pinned = [item, other].find((each) =>
        has("pinned")(each) || view.slice(each.code) === "..."
      );
      if (pinned) refuse(`${quoted(site, pinned.code)} must keep its place`);
      if (has("optional")(item) !== has("optional")(other)) {
        refuse("a named or optional item must come after the plain ones");
      }
      demandMovable({ ...site, ancestors: [] }, node, [node]);
      const order = items.with(at, other).with(at + step, item);
      const title = `Move ${quoted(site, item.code)} ${side}`;
      return { ...reordered(view, items, order, item), title };
    },
  };
}

export const moveItem: NodeAction[] = [move("left", -1), move("right", 1)];
