/** Keeps a long search from holding up the completion that shares its thread. */

import { idle } from "../base/idle.ts";
import type { Search } from "./found.ts";

/** How long a search works before it lets requests in, in ms. */
const SLICE_MS = 5;

let resumed = 0;

export function sharesThread({ workspace }: Search): boolean {
  return workspace.editor !== "none" || workspace.documents.size > 0;
}

/** Await this between small pieces of work. It rejects once the search is cancelled. */
export async function pace(search: Search): Promise<void> {
  if (sharesThread(search) && performance.now() - resumed > SLICE_MS) {
    await idle();
    resumed = performance.now();
  }
  search.call.signal.throwIfAborted();
}
