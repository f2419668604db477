import { object } from "../base/schema.ts";
import { revisable, revisionOf } from "../engine/revision.ts";
import { type Context, defineSource, type Items } from "../engine/source.ts";
import { type Catalog, catalogAt } from "../postfix/catalog.ts";
import { postfixItems } from "../postfix/items.ts";
import { withCloserMark } from "../punctuation/closers.ts";

/** Above any word that was typed in full. */
const EXACT_BOOST = 1;
/** Below the members that start with what was typed, and above those that only contain it. */
const PARTIAL_BOOST = -0.1;

export const postfix = defineSource(object({}), async (context) => {
  const finished = (items: Items): Items =>
    withoutSynonyms(items, context).map(({ edit, ...item }) => ({
      ...item,
      boost: item.prefix === item.label ? EXACT_BOOST : PARTIAL_BOOST,
      edit() {
        const plain = typeof edit === "function" ? edit() : edit;
        return plain && withCloserMark(context, plain);
      },
    }));
  const items = await postfixItems(context);
  const later = revisionOf(items)?.then((better) => better && finished(better));
  return later ? revisable(finished(items), later) : finished(items);
});

/** Of the names for one template, such as `nn` and `notnull`, keeps the one typed or the first. */
function withoutSynonyms(items: Items, context: Context): Items {
  if (items.length < 2) return items;
  const meanings = meaningsIn(catalogAt(context, context.tree!.language));
  const rows = new Map<string | undefined, string>();
  for (const { label, prefix } of items) {
    const meaning = meanings.get(label);
    if (label === prefix || !rows.has(meaning)) rows.set(meaning, label);
  }
  return items.filter(({ label }) => rows.get(meanings.get(label)) === label);
}

const known = new WeakMap<Catalog, Map<string, string>>();

/** For each name, a text that is the same for those that do the same. */
function meaningsIn(catalog: Catalog): Map<string, string> {
  let meanings = known.get(catalog);
  if (meanings) return meanings;
  known.set(catalog, meanings = new Map());
  for (const { name, description: _, ...variant } of catalog) {
    // Nothing tells what a function does, so a template that has one is like no other.
    const text = JSON.stringify(variant, (_, value) => typeof value === "function" ? name : value);
    meanings.set(name, (meanings.get(name) ?? "") + text);
  }
  return meanings;
}
