/** The node actions at the cursor, as items that match whatever was typed. */

import { actionOptions } from "../actions/options.ts";
import { object } from "../base/schema.ts";
import { type Context, defineSource, type Item } from "../engine/source.ts";

export const actions = defineSource(
  object({}),
  (context) => context.manual || actionOptions.of(context).as_you_type ? actionItems(context) : [],
);

async function actionItems(context: Context): Promise<Item[]> {
  const { listOffers } = await import("../actions/offers.ts");
  const offers = await listOffers(context, { between: true });
  return offers.flatMap(({ action, title, place, outcome: { edit, effects } }): Item[] => {
    // An item's edit is one of the innermost document.
    if (place.document !== context.document) return [];
    // Only sprig's own client can run an effect.
    if (effects && context.menu === "lsp") return [];
    const hook = effects && { name: "action", args: effects };
    const [label, documentation] = [action.name, title];
    return [{ label, prefix: "", word: "", kind: "Operator", documentation, edit, hook }];
  });
}
