import { integer, object, oneOf } from "../base/schema.ts";
import { defineStage, type Definition, prefixOf, type Stage, textOf } from "../engine/source.ts";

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
  /** The template `len` and the member `len` do different things, so both stay. */
  unique: defineStage(object({}), (items, context) => {
    const seen = new Set<string>();
    return items.filter((item) => {
      const effect = item.edit ? `${item.source}\n${item.detail}` : "";
      const key = `${prefixOf(item, context).length}\n${item.label}\n${effect}`;
      return !seen.has(key) && seen.add(key);
    });
  }),
};
