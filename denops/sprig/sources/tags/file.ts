/** Finds tags by prefix without loading a file: by bisection, or if it is not sorted, in one pass. */

import { Buffer } from "node:buffer";
import { decode } from "../../text/decode.ts";

const PROBE = 2048;
const BLOCK = 32_768;
const SCAN_BLOCK = 262_144;

/** Lines are kept as strings of bytes, which compare as ctags has sorted them. */
const bytesOf = (text: string) => Buffer.from(text).toString("latin1");
const textOf = (bytes: string) => decode(Buffer.from(bytes, "latin1"));
const folded = (bytes: string) => bytes.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** The first line of each name that starts with `typed`, for at most `limit` names a spelling. */
export async function tagLines(
  path: string,
  typed: string,
  limit: number,
  signal: AbortSignal,
): Promise<string[]> {
  const info = await Deno.stat(path).catch(() => undefined);
  if (!info?.isFile) return [];
  using handle = await Deno.open(path);
  const file = new TagFile(handle, info.size, signal);
  const order = /^!_TAG_FILE_SORTED\t(\d)/m.exec(await file.read(0, BLOCK))?.[1];
  const capital = typed.slice(0, 1).toUpperCase() + typed.slice(1);
  const spellings = typed === typed.toLowerCase() ? [typed, capital, typed.toUpperCase()] : [typed];
  const prefixes = [...new Set(spellings)].map(bytesOf);

  const found: string[][] = [];
  if (order === "2") found.push(await file.bisect(folded(prefixes[0]), limit, folded));
  else if (order !== "1") found.push(await file.scan(prefixes, limit));
  else for (const prefix of prefixes) found.push(await file.bisect(prefix, limit, (line) => line));
  return found.flat().map((line) => textOf(line.replace(/\r$/, "")));
}

class TagFile {
  constructor(
    private readonly handle: Deno.FsFile,
    private readonly size: number,
    private readonly signal: AbortSignal,
  ) {}

  async read(start: number, length: number): Promise<string> {
    this.signal.throwIfAborted();
    const buffer = Buffer.alloc(length);
    await this.handle.seek(start, Deno.SeekMode.Start);
    return buffer.toString("latin1", 0, await this.handle.read(buffer) ?? 0);
  }

  /** `keyOf` gives what the lines are sorted by. */
  async bisect(prefix: string, limit: number, keyOf: (line: string) => string): Promise<string[]> {
    const found = new Map<string, string>();
    for (let at = await this.#before(prefix, 0, keyOf); at < this.size;) {
      const { lines, end } = await this.#lines(at, BLOCK);
      for (const line of lines) {
        const key = keyOf(line);
        if (key < prefix || !isTag(line)) continue;
        if (!key.startsWith(prefix) || note(found, line) >= limit) return [...found.values()];
      }
      // One name can fill thousands of lines, and a line break sorts right after its tab.
      const last = keyOf(nameIn(lines.at(-1) ?? ""));
      const isRun = last >= prefix && last === keyOf(nameIn(lines[0] ?? ""));
      at = isRun ? await this.#before(`${last}\n`, end, keyOf) : end;
    }
    return [...found.values()];
  }

  async scan(prefixes: string[], limit: number): Promise<string[]> {
    const found = new Map<string, string>();
    for (let at = 0; at < this.size;) {
      const { lines, end } = await this.#lines(at, SCAN_BLOCK);
      for (const line of lines) {
        const fits = prefixes.some((prefix) => line.startsWith(prefix)) && isTag(line);
        if (fits && note(found, line) >= limit) return [...found.values()];
      }
      at = end;
    }
    return [...found.values()];
  }

  /** The start of a line from `low` on, shortly before the first that does not sort below `key`. */
  async #before(key: string, low: number, keyOf: (line: string) => string): Promise<number> {
    for (let high = this.size; high - low > PROBE;) {
      const middle = Math.floor((low + high) / 2);
      const { lines: [rest, line] } = await this.#lines(middle, PROBE, 2);
      const start = middle + (rest?.length ?? 0) + 1;
      if (line !== undefined && start < high && keyOf(line) < key) low = start;
      else high = middle;
    }
    return low;
  }

  /** The lines in about `length` bytes from `start`, but at least `least`, and where they end. */
  async #lines(
    start: number,
    length: number,
    least = 1,
  ): Promise<{ lines: string[]; end: number }> {
    for (;; length *= 4) {
      const text = await this.read(start, length);
      const lines = text.split("\n");
      if (text.length < length) return { lines, end: Infinity };
      const end = start + text.length - lines.pop()!.length;
      if (lines.length >= least) return { lines, end };
    }
  }
}

const nameIn = (line: string) => line.slice(0, Math.max(0, line.indexOf("\t")));
const isTag = (line: string) => /^(?!!_)[^\t]+\t[^\t]*\t/.test(line);

/** Returns how many names there are now. */
function note(found: Map<string, string>, line: string): number {
  if (!found.has(nameIn(line))) found.set(nameIn(line), line);
  return found.size;
}
