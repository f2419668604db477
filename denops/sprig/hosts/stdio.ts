/** The stdio host: the editor client's `sprig/call`, and plain LSP, on one connection. */

import { Console } from "node:console";
import process from "node:process";
import { noteRequest } from "../idle.ts";
import { connect } from "./connection.ts";
import { serveLsp } from "./lsp/server.ts";
import type { Request } from "./protocol.ts";
import { Session } from "./session.ts";

export function serveStdio(): void {
  // What a user's module prints must not get into the protocol.
  globalThis.console = new Console(process.stderr) as typeof console;
  const connection = connect(process.stdin, process.stdout);
  const session = new Session();
  connection.onRequest("sprig/call", (request: Request) => session.handle(request));
  serveLsp(connection);
  connection.onClose(() => Deno.exit(0));
  process.stdin.on("end", () => Deno.exit(0));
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
  // The library takes several turns of the event loop to hand a request over.
  process.stdin.on("data", noteRequest);
}
