/**
 * Finds the user's function that froze the backend. One that loops only after a timer or a file has
 * answered is past the watch of `callUser`, and nothing in this process can stop it. So the editor
 * is told which functions are awaited, and names them to the next backend if this one never answers
 * again. autoload/sprig/ask/awaited.vim is the other half.
 */

import { setImmediate } from "node:timers";
import { callUser, type UserFunction } from "../config/user_code.ts";
import type { Context } from "../engine/source.ts";
import type { Workspace } from "../engine/workspace.ts";

const all = new WeakMap<Workspace, Awaited>();

export class Awaited {
  /** The paths of the functions that an earlier backend awaited when it stopped. */
  blamed: readonly string[] = [];
  readonly #calls = new Set<{ path: string }>();

  static of(workspace: Workspace): Awaited {
    if (!all.has(workspace)) all.set(workspace, new Awaited());
    return all.get(workspace)!;
  }

  /** `callUser`, for the TypeScript function at `path` in the configuration. */
  static async call(fn: UserFunction, path: string, context: Context, args: unknown[]) {
    const awaited = Awaited.of(context.workspace);
    if (awaited.blamed.includes(path)) {
      throw new Error("the backend stopped while it ran. :Sprig restart tries it again");
    }
    const call = { path };
    awaited.#calls.add(call);
    const answer = callUser(fn, context.call, args);
    // By then a function that waits for nothing has answered, and costs no message.
    setImmediate(() => {
      if (awaited.#calls.has(call)) context.call.ask("awaited", awaited.paths).catch(() => {});
    });
    return await answer.finally(() => awaited.#calls.delete(call));
  }

  get paths(): string[] {
    return [...this.#calls].map(({ path }) => path);
  }
}
