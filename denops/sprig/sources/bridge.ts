/** The sources of nvim-cmp and blink.cmp, which lua/sprig/bridge.lua runs. Their items are LSP's. */

import { asTable, custom, integer, object, optional, string } from "../base/schema.ts";
import { defineSource, type Definition, type Source } from "../engine/source.ts";
import { editorCursor } from "./editor.ts";
import { type Answer, itemsOf, listingOf } from "./lsp/items.ts";

const common = { name: string(), limit: integer(200, 1) };

/** As in an entry of nvim-cmp's `sources`. A blink provider has its options in blink's setup. */
const FIELDS = {
  cmp: {
    ...common,
    option: custom("a table", {}, asTable),
    keyword_length: optional(integer(1)),
    keyword_pattern: optional(string()),
  },
  blink: common,
};

export function bridge(menu: keyof typeof FIELDS): Definition<Source> {
  const fields = object(FIELDS[menu]);
  const schema = custom("a source's name", fields.fallback, (value, path, complain) => {
    const table = typeof value === "string" ? { name: value } : asTable(value);
    return table && fields.parse(table, path, complain);
  });
  return defineSource(schema, async (context, { limit, ...source }) => {
    const { workspace, call, host, manual } = context;
    if (workspace.editor !== "nvim") throw new Error("it needs sprig's plugin for Neovim");
    const { version } = host;
    const question = { menu, source, manual, cursor: editorCursor(context) };
    const answers = await call.ask<Answer[] | null>("bridge", question);
    if (!answers || host.version !== version) return [];
    const cursor = context.toHostPosition(context.position);
    return itemsOf(listingOf(answers, cursor, host.line(cursor.line)), context, limit)
      .map(({ hook, ...item }) => ({
        ...item,
        source: `${menu}:${source.name}`,
        hook: hook && { ...hook, name: "bridge" },
      }));
  });
}
