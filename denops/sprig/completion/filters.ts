import { integer, object, oneOf } from "../base/schema.ts";
import {
  type Context,
  defineStage,
  type Definition,
  type Item,
  type Items,
  prefixOf,
  type Stage,
  textOf,
} from "../engine/source.ts";

/** `unique` looks at so much of the line before the cursor. */
const MAX_LEAD = 200;

export type Case = "smart" | "sensitive" | "insensitive";

/** Smart case minds the case once a capital is typed. */
export function mindsCase(typed: string, mode: Case): boolean {
  return mode === "sensitive" || mode === "smart" && typed !== typed.toLowerCase();
}

function matching(holds: (text: string, typed: string) => boolean): Definition<Stage> {
  const schema = object({ case: oneOf("sensitive", "smart", "insensitive") });
  return defineStage(schema, (items, context, options) =>
    items.filter((item) => {
      const [text, typed] = [textOf(item), prefixOf(item, context)];
      return mindsCase(typed, options.case)
        ? holds(text, typed)
        : holds(text.toLowerCase(), typed.toLowerCase());
    }));
}

export const filters: Record<string, Definition<Stage>> = {
  prefix: matching((text, typed) => text.startsWith(typed)),
  strict_prefix: matching((text, typed) => text !== typed && text.startsWith(typed)),
  substr: matching((text, typed) => text.includes(typed)),
  amount: defineStage(integer(20), (items, _, amount) => items.slice(0, amount)),
  unique: defineStage(object({}), unique),
};

/**
 * One item for a name, and the server's where it has one, since that brings arguments and imports.
 * A server's own items all stay: two with one label can import from different modules. So do the
 * template `len` and the member `len`, which do different things.
 */
function unique(items: Items, context: Context): Items {
  const before = context.before.slice(-MAX_LEAD);
  // The line as the item would leave it, which is the same for `@name` and for `name` after `@`.
  // It is taken from where the earliest item starts.
  const startOf = (item: Item) => Math.max(0, before.length - prefixOf(item, context).length);
  const from = items.reduce((least, item) => Math.min(least, startOf(item)), before.length);
  const resultOf = (item: Item, text: string) => before.slice(from, startOf(item)) + text;
  const served = items.filter(({ source }) => source === "lsp");
  const seen = new Set(served.map((item) => resultOf(item, textOf(item))));
  return items.filter((item) => {
    if (item.source === "lsp") return true;
    const effect = item.edit ? `\n${item.source}\n${item.detail}` : "";
    const key = resultOf(item, item.label) + effect;
    return !seen.has(key) && seen.add(key);
  });
}
