/**
 * Runs the installer as a process of its own. The backend then needs no permission to write or to
 * run a compiler, and a grammar that crashes on loading takes only the installer with it.
 */

import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { startScript } from "../../base/process.ts";
import { needsCompiler } from "../manifest.ts";
import { type Event, type Job, NO_NETWORK, OfflineError } from "./job.ts";

const TIMEOUT_MINUTES = 15;

/** Deno's permission lists cannot hold a comma, so this is the nearest folder that has none. */
function withoutComma(folder: string): string {
  return folder.includes(",") ? withoutComma(dirname(folder)) : folder;
}

/** Deno checks some writes by their real path. The folder itself may not exist yet. */
function withoutLinks(folder: string): string {
  try {
    return Deno.realPathSync(folder);
  } catch {
    const parent = dirname(folder);
    return parent === folder ? folder : join(withoutLinks(parent), basename(folder));
  }
}

function permissions({ source, folder }: Job): string[] {
  const programs = source.kind === "git" ? "git,clang" : "clang";
  return [
    `--allow-write=${withoutComma(folder)}`,
    // npm's settings are found by the home folder, and a registry may redirect to any host.
    "--allow-sys",
    ...source.kind === "git" ? [] : ["--allow-net"],
    ...needsCompiler(source) ? [`--allow-run=${programs}`] : [],
  ];
}

export async function runInstaller(given: Job, onStep: (step: string) => void): Promise<void> {
  const job = { ...given, folder: withoutLinks(given.folder) };
  const child = startScript(new URL("main.ts", import.meta.url), permissions(job), job);
  let failure: Error | undefined;
  const timer = setTimeout(() => {
    failure = new Error(`it took over ${TIMEOUT_MINUTES} minutes.`);
    child.kill();
  }, TIMEOUT_MINUTES * 60_000);
  const stderr = new Response(child.stderr).text();
  const input = Readable.fromWeb(child.stdout as ReadableStream);
  for await (const line of createInterface({ input })) {
    // web-tree-sitter prints its own complaints here too.
    if (!/^\{"(step|error)":/.test(line)) continue;
    const event: Event = JSON.parse(line);
    if ("step" in event) onStep(event.step);
    else failure = new (event.offline ? OfflineError : Error)(event.error);
  }
  const [{ success }, complaint] = await Promise.all([child.status, stderr]);
  clearTimeout(timer);
  await child.stdin.close().catch(() => {});
  if (success) return;
  if (failure) throw failure;
  // Deno may have had the installer's own packages to download.
  if (NO_NETWORK.test(complaint)) throw new OfflineError("the npm registry is unreachable.");
  throw new Error(`the installer stopped: ${complaint.trim().split("\n")[0]}`);
}
