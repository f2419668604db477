/** Work between requests, such as parsing and indexing, shares the one thread through this. */

import { setImmediate } from "node:timers";

/** A request that arrives during background work waits at most about this long, in ms. */
export const SLICE_MS = 1;
/** Work that one request waits for lets the others through this often, in ms. */
export const URGENT_SLICE_MS = 5;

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

/** Await this before background work that cannot be sliced. It waits for as long as requests do. */
export async function lull(): Promise<void> {
  do await idle(); while (performance.now() - lastRequest < QUIET_MS);
}

/** Spaces out the slices of one piece of background work, until a request comes to wait for it. */
export class Pace {
  #isUrgent = false;
  #wake?: () => void;

  get isUrgent(): boolean {
    return this.#isUrgent;
  }

  /** How long the next slice may take, in ms. */
  get slice(): number {
    return this.#isUrgent ? URGENT_SLICE_MS : SLICE_MS;
  }

  /** Ends the pause under way too. */
  hurry(): void {
    this.#isUrgent = true;
    this.#wake?.();
  }

  pause(): Promise<void> {
    if (!this.#isUrgent) return new Promise((resolve) => idle().then(this.#wake = resolve));
    noteRequest();
    return breathe();
  }
}
