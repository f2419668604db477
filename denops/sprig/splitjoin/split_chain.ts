/** `split_chain`: each call of a chain on a line of its own. */

import type { Place } from "../engine/place.ts";
import type { Outcome } from "../rewrite/refusal.ts";
import { isInCallChain } from "./chain.ts";
import { type Cursor, cursorAt, orRefusal } from "./cursor.ts";
import { applyToFirst } from "./mod.ts";
import { childPart, type Part, partsOf } from "./parts.ts";
import { chainTarget } from "./targets.ts";

export function splitChain(place: Place): Promise<Outcome | undefined> {
  return orRefusal(async () => {
    const cursor = cursorAt(place);
    if (!cursor) return undefined;
    const targets = candidatesAt(cursor).flatMap((part) => {
      const target = chainTarget(cursor, part, "calls");
      return target?.splits ? [{ ...target, isLastResort: false }] : [];
    });
    const done = await applyToFirst(cursor, targets, { mode: "split" });
    return done && { edit: done.edit };
  });
}

/** The nodes around the cursor up to its statement, and then a chain further on in that. */
function* candidatesAt(cursor: Cursor): Generator<Part> {
  const { view, offset } = cursor;
  const parts = partsOf(cursor.path);
  // A chain that only holds the cursor's function as an argument is not what was meant.
  const body = parts.findIndex(({ type, node, parent }) =>
    !parent || view.language.facts.bodies.includes(type) && view.slice(node).includes("\n")
  );
  yield* parts.slice(0, body);
  const { endIndex } = view.lineAt(offset);
  for (let part = parts[body - 1]; part?.node.lastNamedChild;) {
    if (cursor.rules.data.chain.flat) yield part;
    part = childPart(part, part.node.lastNamedChild);
    if (part.startIndex > endIndex) return;
    if (isInCallChain(cursor, part)) return yield part;
  }
}
