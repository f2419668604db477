/**
 * JSON messages in LSP's framing. vscode-jsonrpc's reader and writer take several turns of the event
 * loop for a message, and wake the editor twice, which doubles an empty round trip.
 */

import { Buffer } from "node:buffer";
import type { Writable } from "node:stream";
import type { Message } from "vscode-jsonrpc/node";

const HEAD_END = "\r\n\r\n";

/** A bad head or body is passed over, so the frames after it still count. */
export async function* readFrames(input: AsyncIterable<Uint8Array>): AsyncGenerator<Message> {
  let chunks: Uint8Array[] = [];
  let size = 0;
  /** That of the body, once its head is read. */
  let length: number | undefined;
  for await (const chunk of input) {
    chunks.push(chunk);
    size += chunk.length;
    if (size < (length ?? 0)) continue;
    let rest = Buffer.concat(chunks);
    for (;;) {
      const end = length ?? rest.indexOf(HEAD_END);
      if (end < 0 || end > rest.length) break;
      const text = rest.toString("utf8", 0, end);
      const isHead = length === undefined;
      rest = rest.subarray(isHead ? end + HEAD_END.length : end);
      length = isHead ? lengthIn(text) : undefined;
      const message = isHead ? undefined : parsed(text);
      if (message) yield message;
    }
    [chunks, size] = [rest.length > 0 ? [rest] : [], rest.length];
  }
}

export function writeFrame(output: Writable, message: object): void {
  const body = JSON.stringify(message);
  output.write(`Content-Length: ${Buffer.byteLength(body)}${HEAD_END}${body}`);
}

function lengthIn(head: string): number | undefined {
  const digits = /^content-length:[ \t]*(\d+)[ \t]*$/im.exec(head)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function parsed(body: string): Message | undefined {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}
