/** The stdio host: the editor client's `sprig/call`, and plain LSP, on one connection. */

import { Console } from "node:console";
import process from "node:process";
import type { Message, RequestMessage } from "vscode-jsonrpc/node";
import { noteRequest } from "../base/idle.ts";
import { stdout } from "../base/stdout.ts";
import { readFrames, writeFrame } from "./frames.ts";
import type { Request } from "./protocol.ts";
import { Session } from "./session.ts";

const READ_BYTES = 256 * 1024;

export async function serveStdio(): Promise<void> {
  // What a user's module prints must not get into the protocol.
  globalThis.console = new Console(process.stderr) as typeof console;
  const session = new Session();
  stdout.on("error", () => Deno.exit(0));
  // Nor may a promise that it forgot end the process.
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    session.noteFault(event.reason);
  });
  addEventListener("error", (event) => {
    event.preventDefault();
    session.noteFault(event.error);
  });
  const messages = lspMessages(session);
  const first = await messages.next();
  if (first.done) Deno.exit(0);

  // sprig's own client speaks no LSP, so its backend never spends time and memory on this code.
  const [{ connectMessages }, { serveLsp }] = await Promise.all([
    import("./connection.ts"),
    import("./lsp/server.ts"),
  ]);
  async function* all(): AsyncGenerator<Message> {
    yield first.value;
    yield* messages;
  }
  const connection = connectMessages(all(), stdout);
  serveLsp(connection);
  connection.onClose(() => Deno.exit(0));
  connection.listen();
}

/** Answers each `sprig/call` as it is read, and yields the other messages. */
async function* lspMessages(session: Session): AsyncGenerator<Message> {
  for await (const message of readFrames(standardInput())) {
    const { id, method, params } = message as RequestMessage;
    if (method !== "sprig/call" || id === undefined) yield message;
    else {
      session.handle(params as Request)
        .then((result) => writeFrame(stdout, { jsonrpc: "2.0", id, result }));
    }
  }
}

/** The streams allocate a large buffer for every read. */
async function* standardInput(): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(READ_BYTES);
  for (let count; (count = await Deno.stdin.read(buffer)) !== null;) {
    // The library takes a further turn of the event loop to hand an LSP request over.
    noteRequest();
    yield buffer.slice(0, count);
  }
}
