/** Types into a document, and gives the templates that are then on offer. */

import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { type Call, detachedCall } from "../../denops/sprig/base/call.ts";
import { complete, type Offer } from "../../denops/sprig/completion/complete.ts";
import type { Document } from "../../denops/sprig/text/document.ts";
import { advance, type Range } from "../../denops/sprig/text/position.ts";

export const workspace = createWorkspace();
await workspace.configure({ completion: { default: "postfix" } });

/** Replaces `range` by `text` for as long as `work` runs, which gets the offers at its end. */
export async function typing<T>(
  document: Document,
  range: Range,
  text: string,
  work: (offers: Offer[]) => T,
  ask?: Call["ask"],
): Promise<T> {
  const old = document.slice(range);
  const end = advance(range.start, text);
  document.replace(range, text);
  const call = { ...detachedCall(), ...ask && { ask } };
  const trigger = { manual: false, menu: "builtin", hasServer: Boolean(ask) } as const;
  const offers = await workspace.at(document, end, call, (place) => complete(place, trigger));
  const result = work(offers ?? []);
  document.replace({ start: range.start, end }, old);
  return result;
}

export const share = (right: number, all: number): string =>
  all ? `${(100 * right / all).toFixed(1)}% of ${all}` : "";
