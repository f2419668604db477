import assert from "node:assert/strict";
import { query } from "../../denops/sprig/mod.ts";

/** Searches `{ path: text }`. Without `notes`, any note fails the test. */
export async function search(spec, files, { notes, ...options } = {}) {
  const texts = Object.entries(files).map(([path, text]) => ({ path, text }));
  const said = notes ?? [];
  const result = await query(spec, texts, { ...options, onNote: (text) => said.push(text) });
  if (!notes) assert.deepEqual(said, []);
  return result;
}

/** `line` prints `expected`. */
export function prints(line: string, files: Record<string, string>, ...expected: string[]) {
  Deno.test(line, async () => assert.deepEqual(await search(`${line} | print`, files), expected));
}

export function rewrites(line: string, path: string, before: string, after: string) {
  Deno.test(`${line} on ${JSON.stringify(before)}`, async () => {
    assert.deepEqual((await search(line, { [path]: before })).map(({ text }) => text), [after]);
  });
}

export function refuses(line: string, path: string, text: string, reason: RegExp) {
  Deno.test(`${line} is refused on ${JSON.stringify(text)}`, async () => {
    const notes = [];
    assert.deepEqual(await search(line, { [path]: text }, { notes }), []);
    assert.match(notes.join("\n"), reason);
  });
}
