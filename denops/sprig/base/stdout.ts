import { Writable } from "node:stream";

/**
 * Standard output. Use it in place of `process.stdout`, which up to Deno 2.7 writes once and drops
 * whatever was not taken: all after the last line break, if that is over 1 KB.
 */
export const stdout: Writable = new Writable({
  write(chunk: Uint8Array, _encoding, done): void {
    try {
      for (let sent = 0; sent < chunk.length;) sent += Deno.stdout.writeSync(chunk.subarray(sent));
    } catch (error) {
      return done(error as Error);
    }
    done();
  },
});
