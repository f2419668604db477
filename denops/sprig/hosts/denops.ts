import type { Request } from "./protocol.ts";
import { Session } from "./session.ts";

/** The part of denops.vim's object that sprig uses. */
interface Denops {
  dispatcher: Record<string, (...args: unknown[]) => unknown>;
}

/** Serves the editor client through denops.vim, which disposes of the result on unloading. */
export function serveDenops(denops: Denops): AsyncDisposable {
  const session = new Session();
  denops.dispatcher = {
    // Through JSON, so that an undefined member is absent under both hosts.
    call: async (request) => JSON.parse(JSON.stringify(await session.handle(request as Request))),
  };
  return { [Symbol.asyncDispose]: () => Promise.resolve(session.dispose()) };
}
