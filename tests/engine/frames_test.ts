import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { readFrames, writeFrame } from "../../denops/sprig/hosts/frames.ts";

const frame = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
const request = (id, params) => frame(JSON.stringify({ jsonrpc: "2.0", id, method: "a", params }));

Deno.test("frames are read however they are cut, and a bad one costs only itself", async () => {
  const bad = frame("{oops") + frame("null") + "Content-Length: x\r\n\r\n" + "junk\r\n\r\n";
  const bytes = Buffer.from(request(1, ["é😀"]) + bad + request(2, ["b"]));
  for (const size of [1, 7, bytes.length]) {
    const chunks = Array.from(
      { length: Math.ceil(bytes.length / size) },
      (_, at) => bytes.subarray(at * size, (at + 1) * size),
    );
    const output = new PassThrough();
    for await (const message of readFrames(Readable.from(chunks))) writeFrame(output, message);
    assert.equal(await text(output.end()), request(1, ["é😀"]) + request(2, ["b"]));
  }
});
