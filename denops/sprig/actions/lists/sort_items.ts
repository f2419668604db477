/** `sort_items`: the keys of a table, the items of a list, or a run of imports. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { demandMovable } from "../code.ts";
import { widen } from "../context.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";
import { isComma, type Item, itemOf, ITEMS, itemsOf, presetOf, reordered } from "./items.ts";

/** A name or a literal, perhaps in brackets, and the mark that gives it a value. */
const KEY = /^(?:\[?[.:]?("[^"]*"|'[^']*'|[\p{L}\p{N}_$-]+)\]?)\??\s*(?::(?!:)|=>|=(?!=))/u;
const SPREAD = /^(?:\.\.|\*)/;

let collator: Intl.Collator | undefined;

export const sortItems: NodeAction = {
  name: "sort_items",
  title: "Sort items",
  match: [ITEMS, "@import"],
  on: ["start"],
  propose(site) {
    const { view, node, ancestors, roles, offset } = site;
    const isImport = [node, ...ancestors.slice(0, 3)].some((each) => roles.is(each, "import"));
    const hasCommas = (node.children as Node[]).some((child) => isComma(view, child));
    const items = hasCommas || !isImport ? itemsOf(view, node) : [];
    // In `from a import c, b`, the names are meant once the cursor has reached them.
    if (roles.is(node, "import") && !(items[0]?.startIndex <= offset)) return sortImports(site);
    const preset = presetOf(view, node) ?? "";
    if (!isImport && !["dict", "list", "tag"].includes(preset)) return undefined;
    if (items.length < 2) return undefined;
    demandMovable(site, node, [node]);
    const spread = items.find(({ code }) => SPREAD.test(view.slice(code).replace(/^\{/, "")));
    if (spread) refuse(`the place of ${quoted(site, spread.code)} matters`);
    const keys = items.map(({ code }) => KEY.exec(view.slice(code))?.[1]);
    const isKeyed = keys.some(Boolean);
    const isLiteral = ({ code }: Item) => /^(?:-?[\d.]+|:\w+|["'].*["'])$/.test(view.slice(code));
    const isOrdered = preset === "list" && hasCommas && !isImport && !isKeyed;
    if (isOrdered && !items.every(isLiteral)) refuse("its items have no keys, and are no literals");
    const names = items.map(({ code }, at) => {
      const text = view.slice(code);
      if (keys[at] || !isKeyed) return keys[at] ?? text;
      // A shorthand or a method is its own key, but an item of Lua's table is known by its place.
      const name = preset !== "list" && !site.data.positional_fields &&
        /^(?:\w+ )*([\w$-]+)(?:$|[(<])/.exec(text)?.[1];
      return name || refuse(`${quoted(site, code)} has no plain key`);
    }).map((name) => name.replace(/^(["'])(.*)\1$/, "$2"));
    const twice = isKeyed && names.find((name, at) => names.indexOf(name) < at);
    if (twice) refuse(`the key ${twice} is there twice`);
    return sorted(site, items, names, isKeyed ? "keys" : "items");
  },
};

/** The imports above and below the site's, up to an empty line or other code. */
async function sortImports(site: Site): Promise<Rewrite | undefined> {
  const { tree, scope } = site.place;
  await widen(site, await tree!.syntax.whole(scope));
  const { view, node, ancestors: [parent], roles } = site;
  const siblings = parts(parent);
  const isJoined = (at: number) => {
    const [above, below] = [siblings[at - 1], siblings[at]];
    return roles.is(above, "import") && roles.is(below, "import") &&
      !/\n\s*\n/.test(view.text.slice(above.endIndex - 1, below.startIndex));
  };
  let first = siblings.findIndex(({ id }) => id === node.id);
  let end = first + 1;
  while (isJoined(first)) first--;
  while (isJoined(end)) end++;
  if (end - first < 2) return undefined;
  if (roles.is(siblings[first - 1], "attribute")) refuse("an attribute belongs to the first");
  const imports = siblings.slice(first, end);
  const items = imports.map((each) => itemOf(view, [each]));
  // A comment at the top of the file is about the file.
  if (first === 0) items[0].startIndex = items[0].code.startIndex;
  const names = imports.map((each) =>
    view.slice(roles.part(each, "source") ?? each).replace(/^\w+\s+|["'<>;]/g, "").trim()
  );
  return sorted(site, items, names, "imports");
}

function sorted(site: Site, items: Item[], names: string[], what: string): Rewrite {
  const pinned = items.find(({ nodes }) => nodes.some((each) => site.roles.is(each, "pinned")));
  if (pinned) refuse(`${quoted(site, pinned.code)} must keep its place`);
  const { compare } = collator ??= new Intl.Collator("en", { numeric: true });
  const areNumbers = names.every((name) => Number.isFinite(Number(name)));
  const order = [...items.keys()]
    .sort((a, b) => areNumbers ? Number(names[a]) - Number(names[b]) : compare(names[a], names[b]))
    .map((at) => items[at]);
  if (order.every((item, at) => item === items[at])) refuse(`the ${what} are in order already`);
  return { ...reordered(site.view, items, order), title: `Sort ${items.length} ${what}` };
}
