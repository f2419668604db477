/** After a dot, the names that the code nearby has after a dot, the same receiver's first. */

import { neighbourhoodOf } from "../analysis/names/neighbourhood.ts";
import { type Usage, usagesIn } from "../analysis/names/usage.ts";
import { integer, object } from "../base/schema.ts";
import { defineSource } from "../engine/source.ts";

const schema = object({ limit: integer(60, 1) });

/** The receiver's last token and the dot are the two tokens before a use. */
const onReceiver = ({ sameTokens }: Usage) => sameTokens[2];

export const members = defineSource(schema, (context, { limit }) => {
  if (
    context.tree?.region !== "code" || /(?<!\w)\d+\.$|^\d/.test(context.keyword || context.before)
  ) {
    return [];
  }
  const around = neighbourhoodOf(context);
  if (!around.isMember) return [];
  const { typed } = around;
  // With nothing typed, the members of every other receiver would only bury the templates.
  const isWanted = (usage: Usage) => typed || context.manual ? usage.count : onReceiver(usage);
  return [...usagesIn(around)]
    .filter(([name, usage]) =>
      isWanted(usage) && name.toLowerCase().startsWith(typed.toLowerCase())
    )
    .sort(([, a], [, b]) => onReceiver(b) - onReceiver(a) || b.sameTokens[0] - a.sameTokens[0])
    .slice(0, limit)
    .map(([label, { follower }]) => {
      return { label, prefix: typed, kind: follower?.text === "(" ? "Method" : "Field" };
    });
});
