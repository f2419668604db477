/** The backend's resident memory over a long day's work. */

import { setTimeout as sleep } from "node:timers/promises";
import { output } from "../../scripts/shell.ts";
import type { Sample } from "./files.ts";
import { drive, load, type Setup, startSprig } from "./rig.ts";

const ROUNDS = 20;
const EDITS_PER_ROUND = 1000;
const BUFFERS = 200;

/** In MB: at the end, and after the first round of edits. */
export async function measureMemory(setup: Setup, main: Sample, other: Sample): Promise<number[]> {
  await using editor = await startSprig(setup);
  await load(editor, main);
  await editor.write(other.file, other.lines.join("\n"));
  const { pid } = await editor.request<{ pid: number }>("ping");
  const resident = async () => {
    await sleep(2000);
    return Number(await output(["ps", "-o", "rss=", "-p", String(pid)])) / 1024;
  };
  await drive(editor, "edits", EDITS_PER_ROUND, main.sites);
  const early = await resident();
  for (let round = 1; round < ROUNDS; round++) {
    await drive(editor, "edits", EDITS_PER_ROUND, main.sites);
  }
  await drive(editor, "visit", BUFFERS, other.file, other.sites[0]);
  return [await resident(), early];
}
