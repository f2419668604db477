/** The items of the editor's language servers. */

import { integer, list, object, type Parsed, string } from "../base/schema.ts";
import { type Context, defineSource, type Items } from "../engine/source.ts";
import { editorCursor } from "./editor.ts";
import { type Answer, itemsOf, type Listing, listingOf } from "./lsp/items.ts";
import { Memory } from "./lsp/memory.ts";

export const lspOptions = object({
  /** The names of the servers to ask. With none, all are. */
  servers: list(string()),
  /** A server that takes longer, in ms, is left out. */
  timeout: integer(3000, 1),
  limit: integer(200, 1),
});

export async function lspItems(
  context: Context,
  { servers, timeout, limit }: Parsed<typeof lspOptions>,
): Promise<Items> {
  const { keyword, before, manual, host, call } = context;
  const invoked = manual || keyword !== "";
  if (!manual && (before === "" || /^\d/.test(keyword))) return [];
  const cursor = context.toHostPosition(context.position);
  const memory = Memory.of(host, servers.join());
  let listing: Listing | undefined = manual ? undefined : memory.recall(cursor, keyword);
  if (!listing) {
    const { version } = host;
    const question = { cursor: editorCursor(context), invoked, character: before.at(-1) ?? "" };
    const answers = await call.ask<Answer[]>("lsp", { ...question, servers, timeout });
    if (host.version !== version) return [];
    listing = listingOf(answers, cursor, host.line(cursor.line));
    memory.keep(listing, keyword);
  }
  return itemsOf(listing, context, limit);
}

export const lsp = defineSource(lspOptions, lspItems);
