/** Work between requests, such as parsing and indexing, shares the one thread through this. */

import { setImmediate } from "node:timers";

/** A request that arrives during background work waits at most about this long, in ms. */
export const SLICE_MS = 1;

/** A request takes several turns of the event loop, and then the editor has a menu to draw. */
const QUIET_MS = 20;

let lastRequest = -Infinity;

/** Holds background work back for a moment. */
export function noteRequest(): void {
  lastRequest = performance.now();
}

/** Lets the event loop turn once. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Await this between slices of background work. A flood of requests slows it, but never stops it. */
export async function idle(): Promise<void> {
  // A thread that never sleeps keeps the editor and its own input waiting for the scheduler.
  await sleep(1);
  const wait = lastRequest + QUIET_MS - performance.now();
  if (wait > 0) await sleep(wait);
}
