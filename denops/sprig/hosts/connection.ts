import { Buffer } from "node:buffer";
import type { Readable, Writable } from "node:stream";
import {
  AbstractMessageWriter,
  createMessageConnection,
  type Message,
  type MessageConnection,
  StreamMessageReader,
} from "vscode-jsonrpc/node";

/** The library's own writer sends head and body in separate turns, which wakes the editor twice. */
class FrameWriter extends AbstractMessageWriter {
  constructor(private readonly output: Writable) {
    super();
    output.on("error", (error) => this.fireError(error)).on("close", () => this.fireClose());
  }

  write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    this.output.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    return Promise.resolve();
  }

  end(): void {
    this.output.end();
  }
}

/** JSON-RPC with LSP's framing. */
export function connect(input: Readable, output: Writable): MessageConnection {
  return createMessageConnection(new StreamMessageReader(input), new FrameWriter(output));
}
