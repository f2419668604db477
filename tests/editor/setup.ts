/** What the client's tests share. Their items come from a function, so they test the client alone. */

import { readFileSync } from "node:fs";
import process from "node:process";
import { type Editor, type EditorOptions, literal } from "../support/editor.ts";

/** Completion from `g:items`, filtered by prefix. */
export function withItems(items: unknown[], options: EditorOptions = {}): EditorOptions {
  return {
    ...options,
    init: [
      `let g:items = ${literal(items)}`,
      "let g:Items = {context -> context.keyword ==# '' && !context.manual ? [] : g:items}",
      "let g:sprig = get(g:, 'sprig', {})",
      "let g:sprig.completion = {'default': ['pipeline', g:Items, 'prefix']}",
      ...options.init ?? [],
    ],
  };
}

/** Types `keys`, and waits for the menu to hold `labels`. */
export async function typeFor(editor: Editor, keys: string, labels: string[]): Promise<void> {
  await editor.type(keys);
  await editor.until("sprig#complete#is_idle()");
  await editor.eventually(() => editor.menu(), labels);
}

/** Empties the buffer for the next case. */
export async function clear(editor: Editor): Promise<void> {
  await editor.burst("<Esc><Esc>ggdG");
}

export async function backendPid(editor: Editor): Promise<number> {
  return (await editor.request<{ pid: number }>("ping")).pid;
}

/** A process that has ended counts as gone, even if nobody has reaped it. */
export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" ||
      !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ");
  } catch {
    return false;
  }
}

/** Waits until a backend other than `pid` answers. */
export function awaitSuccessor(editor: Editor, pid: number): Promise<void> {
  const current = async () => (await editor.request<{ pid: number } | null>("ping"))?.pid ?? pid;
  return editor.eventually(async () => await current() !== pid, true);
}
