/** The cursor's context as plain data, for Lua and Vim script. */

import { nodeData, pointData } from "../engine/node_data.ts";
import type { Context } from "../engine/source.ts";
import type { Place } from "../engine/place.ts";
import { nodesAt } from "./select.ts";

export function contextData(
  context: Place & Pick<Context, "before" | "keyword" | "captures"> & Partial<Context>,
): Record<string, unknown> {
  const { tree, document, position, before, keyword, manual, menu } = context;
  const nodes = tree ? nodesAt(tree.repaired, tree.offset) : [];
  const captures = Object.entries(context.captures)
    .map(([name, captured]) => [name, nodeData(context, tree!.repaired, captured)]);
  return {
    filetype: document.options.filetype,
    language: tree?.language.name,
    path: document.options.path,
    line: document.line(position.line),
    cursor: pointData(context, position),
    before,
    keyword,
    manual,
    menu,
    region: tree?.region ?? "code",
    node: nodes[0] && nodeData(context, tree!.repaired, nodes[0]),
    ancestors: nodes.map(({ type }) => type),
    captures: Object.fromEntries(captures),
  };
}
