/**
 * JSON-RPC with LSP's framing. The library's own reader and writer take several turns of the event
 * loop for a message, and wake the editor twice, which doubles an empty round trip.
 */

import { Buffer } from "node:buffer";
import type { Writable } from "node:stream";
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  createMessageConnection,
  type DataCallback,
  type Disposable,
  Message,
  type MessageConnection,
  RAL,
  type ResponseMessage,
} from "vscode-jsonrpc/node";

class FrameReader extends AbstractMessageReader {
  readonly #buffer = RAL().messageBuffer.create("utf-8");
  readonly #decoder = new TextDecoder();
  /** That of the body, once its head is read. */
  #length?: number;

  /** A message that `intercept` takes is not passed on to the listener. */
  constructor(
    private readonly input: AsyncIterable<Uint8Array>,
    private readonly intercept: (message: Message) => boolean,
  ) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    this.#pump(callback).catch((error) => this.fireError(error)).finally(() => this.fireClose());
    return this;
  }

  async #pump(callback: DataCallback): Promise<void> {
    for await (const chunk of this.input) {
      this.#buffer.append(chunk);
      for (let hasMore = true; hasMore;) {
        try {
          const message = this.#next();
          hasMore = message !== undefined;
          if (message && !this.intercept(message)) callback(message);
        } catch (error) {
          // The bad head or body is used up, so the frames after it still count.
          this.fireError(error);
        }
      }
    }
  }

  #next(): Message | undefined {
    if (this.#length === undefined) {
      const headers = this.#buffer.tryReadHeaders(true);
      if (!headers) return undefined;
      const length = headers.get("content-length") ?? "";
      if (!/^\d+$/.test(length)) throw new Error(`Content-Length is "${length}", and no number.`);
      this.#length = Number(length);
    }
    const body = this.#buffer.tryReadBody(this.#length);
    if (!body) return undefined;
    this.#length = undefined;
    return JSON.parse(this.#decoder.decode(body));
  }
}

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

/** Requests for the `direct` method are handled as they are read, ahead of the library's queue. */
export function connect(
  input: AsyncIterable<Uint8Array>,
  output: Writable,
  direct?: { method: string; handle(params: never): Promise<object> },
): MessageConnection {
  const writer = new FrameWriter(output);
  const reader = new FrameReader(input, (message) => {
    if (!Message.isRequest(message) || message.method !== direct?.method) return false;
    direct.handle(message.params as never).then((result) =>
      writer.write({ jsonrpc: "2.0", id: message.id, result } as ResponseMessage)
    );
    return true;
  });
  return createMessageConnection(reader, writer);
}
