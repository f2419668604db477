import type { Editor } from "../support/editor.ts";

export const lua = (code: string) => ["lua << END", code, "END"];

/** Opens a Python file with `text`, types `keys`, and waits for the editor's own menu. */
export async function menuIs(editor: Editor, text: string, keys: string, expected: string[]) {
  await editor.open("a.py", text);
  await editor.type(keys);
  await editor.eventually(() => editor.menu(), expected);
}

/** Runs Lua or Vim script, by the extension of `name`. */
export async function source(editor: Editor, name: string, code: string) {
  await editor.command(`source ${await editor.write(name, code)}`);
}
