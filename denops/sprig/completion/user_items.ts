/** Items on their way to and from a user's function. */

import { isTable, show } from "../base/schema.ts";
import { type Context, type Item, type Items, prefixOf } from "../engine/source.ts";
import { snippetEdit } from "../text/snippet.ts";

/** What a user's source may return for an item. */
export type UserItem =
  | string
  | Item & {
    /** A body in LSP snippet syntax, which replaces the prefix. */
    snippet?: string;
  };

const TEXT_FIELDS = ["prefix", "word", "filterText", "kind", "detail", "documentation", "snippet"];

/** Items as Lua and Vim script get them. An edit or a hook stays here, and `id` leads back to it. */
export function itemsData(items: Items, context: Context, firstId = 1): unknown[] {
  return items.map((item, at) => {
    const { label, word, filterText, kind = "Text", detail, documentation, boost, source } = item;
    const [id, prefix] = [firstId + at, prefixOf(item, context)];
    return { id, label, prefix, word, filterText, kind, detail, documentation, boost, source };
  });
}

/** Checks what a function returned. `sent` are the items that it was given as `itemsData`. */
export function toItems(value: unknown, context: Context, sent: Items = []): Items {
  // A Vim script function that returns nothing returns 0.
  if (value === undefined || value === null || value === 0) return [];
  if (isTable(value) && Object.keys(value).length === 0) return [];
  if (!Array.isArray(value)) throw new Error(`it returned ${show(value)}, not a list of items`);
  return value.map((item) => {
    const original = typeof item?.id === "number" && sent[item.id - 1];
    return toItem(original ? { ...original, ...item } : item, context);
  });
}

function toItem(value: unknown, context: Context): Item {
  const given = typeof value === "string" ? { label: value } : value;
  if (!isTable(given) || typeof given.label !== "string") {
    throw new Error(`an item must be a string or a table with a label, not ${show(value)}`);
  }
  const wrong = TEXT_FIELDS.find((key) => given[key] != null && typeof given[key] !== "string");
  if (wrong) throw new Error(`an item's ${wrong} must be a string, not ${show(given[wrong])}`);
  if (given.boost != null && typeof given.boost !== "number") {
    throw new Error(`an item's boost must be a number, not ${show(given.boost)}`);
  }
  const { snippet, ...item } = given as unknown as Exclude<UserItem, string>;
  const prefix = item.prefix ?? context.keyword;
  if (!context.before.endsWith(prefix)) {
    throw new Error(`an item's prefix, ${show(prefix)}, is not the text before the cursor`);
  }
  if (typeof snippet !== "string") return item;
  const { document, position: end } = context;
  const start = { line: end.line, character: end.character - prefix.length };
  return { kind: "Snippet", ...item, edit: () => snippetEdit(document, { start, end }, snippet) };
}
