import assert from "node:assert/strict";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { type Locate, Typist } from "../../denops/sprig/punctuation/typist.ts";
import { indentOf } from "../../denops/sprig/text/position.ts";
import { marked, type Setup, workspaceFor } from "../support/engine.ts";

/** The text after `keys`, in an editor that copies the indentation if it `indents`. "\b" is Backspace. */
export async function typed(
  filetype: string,
  text: string,
  keys: string,
  setup?: Setup,
  indents = true,
) {
  const workspace = await workspaceFor(setup);
  const { document, position } = marked(filetype, text);
  const at: Locate = (where, work) => workspace.at(document, where, detachedCall(), work);
  const typist = Typist.of(document);
  let cursor = position;
  for (const key of keys) {
    const inserted = key === "\n" && indents ? key + indentOf(document.line(cursor.line)) : key;
    if (key !== "\b") cursor = document.replace({ start: cursor, end: cursor }, inserted);
    const changes = key === "\n"
      ? await typist.enter(cursor, at)
      : key === " "
      ? await typist.space(cursor, at)
      : key === "\b"
      ? typist.undo(cursor)
      : typist.typed(cursor);
    const rest = document.line(cursor.line).length - cursor.character;
    for (const { range, text } of changes.toReversed()) document.replace(range, text);
    cursor = { ...cursor, character: document.line(cursor.line).length - rest };
  }
  document.close();
  return document.lines.join("\n");
}

/** One test for each language, which reports all of its wrong cases at once. */
export function table<C>(
  name: string,
  cases: Record<string, C[]>,
  check: (filetype: string, each: C) => Promise<[actual: unknown, expected: unknown]>,
): void {
  for (const [filetype, list] of Object.entries(cases)) {
    Deno.test(`${name}: ${filetype}`, async () => {
      const wrong = [];
      for (const each of list) {
        const [actual, expected] = await check(filetype, each);
        if (actual !== expected) {
          wrong.push(`${JSON.stringify(each)} gave ${JSON.stringify(actual)}`);
        }
      }
      assert(wrong.length === 0, wrong.join("\n"));
    });
  }
}
