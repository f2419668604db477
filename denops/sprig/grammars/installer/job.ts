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

/**
 * The environment for a child process. Deno starts none with a loader's variables unless it may
 * run everything, and an editor opened by git has variables that name the user's repository.
 */
export function childEnvironment(): Record<string, string> {
  const unwanted = /^(LD_|DYLD_|GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY)$)/i;
  return {
    ...Object.fromEntries(
      Object.entries(Deno.env.toObject()).filter(([key]) => !unwanted.test(key)),
    ),
    NO_COLOR: "1",
    DENO_NO_PACKAGE_JSON: "1",
    DENO_NO_UPDATE_CHECK: "1",
    GIT_TERMINAL_PROMPT: "0",
  };
}

/** Deno, by a name that this process may run. Behind a version manager's shim that is `deno`. */
export function denoCommand(): string {
  const command = Deno.execPath();
  const { state } = Deno.permissions.querySync({ name: "run", command });
  return state === "granted" && !command.includes(",") ? command : "deno";
}
