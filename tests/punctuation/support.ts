import assert from "node:assert/strict";
import { Keyboard } from "../../bench/punctuation/keyboard.ts";
import { marked, type Setup, workspaceFor } from "../support/engine.ts";

/**
 * The text after `keys`, in an editor that copies the indentation if it `indents`. "\b" is Backspace
 * and "\x1b" is Esc. After that, "j" goes down, and "A" or "o" starts to insert again.
 */
export async function typed(
  filetype: string,
  text: string,
  keys: string,
  setup?: Setup & { blocks?: boolean },
  indents = true,
) {
  const { document, position } = marked(filetype, text);
  const switches = { space: true, semicolon: true, blocks: setup?.blocks };
  const keyboard = new Keyboard(await workspaceFor(setup), document, position, switches);
  // deno-lint-ignore no-control-regex
  for (const [key] of keys.matchAll(/\x1bj*[oA]?|[^]/gu)) {
    if (key === "\n") await keyboard.enter(indents ? undefined : "");
    else if (key === "\b") keyboard.backspace();
    else if (key[0] !== "\x1b") await keyboard.type(key);
    else {
      await keyboard.escape();
      const line = keyboard.cursor.line + key.split("j").length - 1;
      keyboard.cursor = document.clamp({ line, character: Infinity });
      if (key.endsWith("o")) keyboard.insert("\n");
    }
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
