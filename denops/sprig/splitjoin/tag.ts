/** `toggle_tag`: the children of an element on lines of their own, or all of it on one. */

import type { Place } from "../engine/place.ts";
import type { Outcome } from "../rewrite/refusal.ts";
import { orRefusal, startAt } from "./climb.ts";
import { reshape } from "./mod.ts";
import { targetsAt } from "./targets.ts";

export function toggleTag(place: Place): Promise<Outcome | undefined> {
  return orRefusal(async () => {
    const start = startAt(place);
    if (!start) return undefined;
    const elements = targetsAt(start).filter(({ settings }) => settings.brackets === "tags");
    const done = await reshape(start, elements, "toggle", false);
    return done && { edit: done.edit };
  });
}
