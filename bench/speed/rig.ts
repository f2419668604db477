/** A real editor with driver.vim in it. */

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { exists } from "../../scripts/shell.ts";
import { Editor, type EditorName } from "../../tests/support/editor.ts";
import { plugin } from "../../tests/support/plugins.ts";
import type { Sample } from "./files.ts";
import { nativeParsers } from "./parsers.ts";

export interface Setup {
  editor: "nvim" | "vim";
  host: "stdio" | "denops";
}

/** One timed step, in ms, and whether it had a result. */
export interface Timing {
  wall: number;
  cpu: number;
  ok: number;
}

/** For the first parse and the indexes of the largest sample. */
const SETTLE_MS_PER_LINE = 0.08;

const pluginsFor = ({ host }: Setup) => host === "denops" ? [plugin("denops.vim")!] : [];

export function startSprig(setup: Setup, punctuation: object = {}): Promise<Editor> {
  return start(setup.editor, pluginsFor(setup), { host: setup.host, punctuation });
}

export function startWithoutSprig(setup: Setup): Promise<Editor> {
  return start(setup.editor, pluginsFor(setup), {}, ["let g:loaded_sprig = 1"]);
}

/** Neovim with a peer and without sprig, or nothing if `SPRIG_PLUGINS` lacks the peer. */
export async function startPeer(name: string): Promise<Editor | undefined> {
  const folders = name === "reparse" ? [] : [plugin(name)];
  if (folders.includes(undefined)) return undefined;
  const init = ["let g:loaded_sprig = 1", `luafile ${join(import.meta.dirname!, "peers.lua")}`];
  return await start("nvim", [...folders as string[], await nativeParsers()], {}, init);
}

function start(name: EditorName, plugins: string[], config: object, init: string[] = []) {
  const driver = `source ${join(import.meta.dirname!, "driver.vim")}`;
  return Editor.start(name, { plugins, config, init: ["syntax off", driver, ...init] });
}

/** Edits the sample beside the other buffers, and gives background work time to end. */
export async function load(editor: Editor, sample: Sample): Promise<void> {
  await editor.write(sample.file, sample.lines.join("\n") + "\n");
  await editor.command(`silent hide edit ${sample.file}`);
  if (await editor.eval("exists(':Sprig')")) await editor.ready();
  await sleep(1000);
  await settle(sample);
}

export function settle({ size }: Sample): Promise<void> {
  return sleep(200 + size * SETTLE_MS_PER_LINE);
}

/** Calls a function of the driver. Its result comes by a file, so that nothing disturbs the editor. */
export async function drive(editor: Editor, name: string, ...args: unknown[]): Promise<Timing[]> {
  const path = join(editor.folder, ".result");
  let isRunning = true;
  editor.process.exited.then(() => isRunning = false);
  await editor.call("BenchStart", path, name, args);
  while (isRunning && !exists(path)) await sleep(100);
  const { value, error } = JSON.parse(await Deno.readTextFile(path));
  await Deno.remove(path);
  if (error) throw new Error(error);
  return value;
}
