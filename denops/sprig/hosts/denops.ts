/**
 * The denops host. The client notifies the dispatcher's `call` of an id and a request, and the
 * reply is a call of `sprig#host#denops#receive`, whose result has the requests that it led to.
 */

import { denoProblem } from "../base/deno_version.ts";
import type { Request } from "./protocol.ts";
import { Session } from "./session.ts";

/** The part of denops.vim's object that sprig uses. */
interface Denops {
  meta: { host: string };
  dispatcher: Record<string, (...args: unknown[]) => unknown>;
  call(name: string, ...args: unknown[]): Promise<unknown>;
  redraw(): Promise<void>;
}

interface Receipt {
  requests: [id: number, request: Request][];
  may_redraw: number;
}

/** denops.vim disposes of the result on unloading. */
export async function serveDenops(denops: Denops): Promise<AsyncDisposable | undefined> {
  const problem = denoProblem();
  if (problem) {
    // Not thrown, which denops would show though the stdio host may have a newer Deno.
    await denops.call("sprig#host#denops#refuse", problem);
    return;
  }
  const session = new Session();
  let open = 0;

  async function serve(id: number, request: Request): Promise<void> {
    open++;
    const reply = await session.handle(request);
    // As JSON, Neovim reads it fastest, and an undefined member is absent. Vim's channel is JSON.
    const sent = denops.meta.host === "nvim" ? JSON.stringify(reply) : reply;
    const receipt = await denops.call("sprig#host#denops#receive", id, sent, Deno.pid)
      .finally(() => open--);
    const { requests, may_redraw } = receipt as Receipt;
    for (const each of requests) start(...each);
    // Vim's socket holds the next request back until that receipt is acknowledged, which takes
    // 40 ms unless something is sent. A redraw is the one message that Vim does not answer.
    if (may_redraw && open === 0) await denops.redraw();
  }

  function start(id: unknown, request: unknown): void {
    serve(id as number, request as Request).catch((error) => session.noteFault(error));
  }

  denops.dispatcher = { call: start };
  return { [Symbol.asyncDispose]: () => Promise.resolve(session.dispose()) };
}
