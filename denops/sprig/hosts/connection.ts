/** vscode-jsonrpc's connection, on the frames of frames.ts. */

import type { Writable } from "node:stream";
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  createMessageConnection,
  type DataCallback,
  type Disposable,
  type Message,
  type MessageConnection,
} from "vscode-jsonrpc/node";
import { readFrames, writeFrame } from "./frames.ts";

class Reader extends AbstractMessageReader {
  constructor(private readonly messages: AsyncIterable<Message>) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    this.#pump(callback).catch((error) => this.fireError(error)).finally(() => this.fireClose());
    return this;
  }

  async #pump(callback: DataCallback): Promise<void> {
    for await (const message of this.messages) {
      try {
        callback(message);
      } catch (error) {
        this.fireError(error);
      }
    }
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly output: Writable) {
    super();
    output.on("error", (error) => this.fireError(error)).on("close", () => this.fireClose());
  }

  write(message: Message): Promise<void> {
    writeFrame(this.output, message);
    return Promise.resolve();
  }

  end(): void {
    this.output.end();
  }
}

export function connectMessages(
  messages: AsyncIterable<Message>,
  output: Writable,
): MessageConnection {
  return createMessageConnection(new Reader(messages), new Writer(output));
}

export function connect(input: AsyncIterable<Uint8Array>, output: Writable): MessageConnection {
  return connectMessages(readFrames(input), output);
}
