/** What the backend and the installer process say to each other. */

import type { GrammarSource } from "../manifest.ts";

/** The installer's one argument, as JSON. */
export interface Job {
  name: string;
  source: GrammarSource;
  folder: string;
}

/** A line of the installer's output, as JSON. It succeeds by exiting with 0. */
export type Event = { step: string } | { error: string; offline: boolean };

/** A download failed for want of a network, so that others are not worth trying now. */
export class OfflineError extends Error {}
