/** What the backend and the installer process say to each other. */

import type { GrammarSource } from "../manifest.ts";

export interface Grammar {
  name: string;
  source: Exclude<GrammarSource, { kind: "wasm" }>;
}

/** The installer's one argument, as JSON. */
export interface Job extends Grammar {
  folder: string;
  /** Prebuilt grammars to take from the same package while it is at hand. They may fail silently. */
  siblings: Grammar[];
}

/** A line of the installer's output, as JSON. It succeeds by exiting with 0. */
export type Event = { step: string } | { error: string; offline: boolean };

/** How Deno and git say that there is no network. */
export const NO_NETWORK =
  /error sending request|error reading a body|dns error|connection (refused|reset|closed)|timed out|network is unreachable|could not resolve (host|proxy)|failed to connect|couldn't connect/i;

/** A download failed for want of a network, so that others are not worth trying now. */
export class OfflineError extends Error {}
