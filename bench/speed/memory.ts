/** The backend's resident memory, in MB. */

import { setTimeout as sleep } from "node:timers/promises";
import { output } from "../../scripts/shell.ts";
import type { Editor } from "../../tests/support/editor.ts";
import type { Sample } from "./files.ts";
import { drive, load, type Setup, startSprig } from "./rig.ts";

const KEYS = 200;
const BUFFERS = 200;
const DAY_ROUNDS = 20;
const KEYS_PER_ROUND = 1000;
/** V8 gives back what it no longer needs once it has been idle for 10 to 20 s. */
const REST_MS = 30_000;

async function resident(pid: number): Promise<number> {
  return Number(await output(["ps", "-o", "rss=", "-p", String(pid)])) / 1024;
}

async function atRest(editor: Editor): Promise<number> {
  const { pid } = await editor.request<{ pid: number }>("ping");
  await sleep(REST_MS);
  return resident(pid);
}

/** A Deno that only waits for its input, and has rested as long. */
export async function idleDeno(): Promise<number> {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["eval", "--no-config", "await Deno.stdin.read(new Uint8Array(1))"],
    stdin: "piped",
  }).spawn();
  await sleep(REST_MS);
  const size = await resident(child.pid);
  await child.stdin.close();
  await child.status;
  return size;
}

/** After typing into one file, and after many copies of it were open together and then wiped. */
export async function measureBuffers(setup: Setup, sample: Sample): Promise<number[]> {
  await using editor = await startSprig(setup);
  await editor.open(sample.file, sample.lines.join("\n"), { wait: false });
  await drive(editor, "edits", KEYS, sample.sites);
  const before = await atRest(editor);
  const files = Array.from({ length: BUFFERS }, (_, at) => `${at}-${sample.file}`);
  for (const file of files) await editor.write(file, sample.lines.join("\n"));
  await drive(editor, "visit", files, sample.sites[0]);
  return [before, await atRest(editor)];
}

/** After the first round of a long day's keys, and after the last. */
export async function measureDay(setup: Setup, sample: Sample): Promise<number[]> {
  await using editor = await startSprig(setup);
  await load(editor, sample);
  await drive(editor, "edits", KEYS_PER_ROUND, sample.sites);
  const early = await atRest(editor);
  await drive(editor, "edits", KEYS_PER_ROUND * (DAY_ROUNDS - 1), sample.sites);
  return [early, await atRest(editor)];
}
