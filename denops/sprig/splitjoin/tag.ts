/** `toggle_tag`: the children of an element on lines of their own, or all of it on one. */

import type { Place } from "../engine/place.ts";
import type { Outcome } from "../rewrite/refusal.ts";
import { cursorAt, orRefusal } from "./cursor.ts";
import { applyToFirst } from "./mod.ts";
import { targetsAt } from "./targets.ts";

export function toggleTag(place: Place): Promise<Outcome | undefined> {
  return orRefusal(async () => {
    const cursor = cursorAt(place);
    if (!cursor?.rules.hasTags) return undefined;
    const elements = targetsAt(cursor).filter(({ settings }) => settings.brackets === "tags");
    const done = await applyToFirst(cursor, elements, { mode: "toggle" });
    return done && { edit: done.edit };
  });
}
