/** What a menu that has other sources needs in order to place sprig's items among theirs. */

import { type Context, type Item, prefixOf } from "../../engine/source.ts";
import { isPlainName } from "./model.ts";
import { UNSERVED_PENALTY, verdictOf } from "./rank.ts";

/**
 * "leader": above every name. "name": gives way to another source's item for the same name.
 * "template": below the names that start with what was typed. "mark": below everything.
 */
export type Standing = "leader" | "name" | "template" | "mark";

/** The likeliest names at the cursor, on offer or not, as `Scores` has them. */
export interface Opinion {
  names: Record<string, number>;
  unknown: number;
  /** What a name's score loses if a server has answered without it. */
  unserved: number;
}

const NAME_SOURCES = ["symbols", "keywords", "members", "buffer", "tags"];
/** The rest would hardly ever come first, and each costs the editor time. */
const MAX_NAMES = 40;

/** Nothing for an item of the user's own, which the menu places as it does any source's. */
export function standingOf(item: Item, context: Context): Standing | undefined {
  if (item.source === "punctuation") return "mark";
  if (item.source === "postfix") {
    const leads = verdictOf(context.call)?.leaders.has(item) ??
      item.label === prefixOf(item, context);
    return leads ? "leader" : "template";
  }
  return NAME_SOURCES.includes(item.source!) && isPlainName(item) ? "name" : undefined;
}

/** Nothing if the request's pipeline has no `rank`. */
export function opinionOf(call: Context["call"]): Opinion | undefined {
  const verdict = verdictOf(call);
  if (!verdict) return undefined;
  const best = [...verdict.names].sort(([, a], [, b]) => b - a).slice(0, MAX_NAMES);
  return { names: Object.fromEntries(best), unknown: verdict.unknown, unserved: UNSERVED_PENALTY };
}
