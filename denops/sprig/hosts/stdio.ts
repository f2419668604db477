/** The stdio host: the editor client's `sprig/call`, and plain LSP, on one connection. */

import { Console } from "node:console";
import process from "node:process";
import { noteRequest } from "../base/idle.ts";
import { stdout } from "../base/stdout.ts";
import { connect } from "./connection.ts";
import { serveLsp } from "./lsp/server.ts";
import type { Request } from "./protocol.ts";
import { Session } from "./session.ts";

const READ_BYTES = 256 * 1024;

export function serveStdio(): void {
  // What a user's module prints must not get into the protocol.
  globalThis.console = new Console(process.stderr) as typeof console;
  const session = new Session();
  const connection = connect(standardInput(), stdout, {
    method: "sprig/call",
    handle: (request: Request) => session.handle(request),
  });
  serveLsp(connection);
  connection.onClose(() => Deno.exit(0));
  // Nor may a promise that it forgot end the process.
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    session.noteFault(event.reason);
  });
  addEventListener("error", (event) => {
    event.preventDefault();
    session.noteFault(event.error);
  });
  connection.listen();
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
