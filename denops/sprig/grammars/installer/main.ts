/** The installer process: downloads, compiles, checks and stores one grammar. */

import { join } from "node:path";
import { parentGone } from "../../base/process.ts";
import { messageOf } from "../../base/report.ts";
import type { GrammarSource } from "../manifest.ts";
import { checksum, writeStored } from "../records.ts";
import { compile, sourceChecksum } from "./compile.ts";
import { downloadPackage, downloadRepository } from "./download.ts";
import { type Event, type Job, OfflineError } from "./job.ts";
import { stop } from "./run.ts";
import { verifyLinks, verifyLoads } from "./verify.ts";

const SCRATCH_PREFIX = ".installing-";
/** Far longer than an installer may run, so that only the leavings of a killed one are swept. */
const STALE_MS = 60 * 60_000;

/** The download is not what was pinned, perhaps because Deno's cached copy is damaged. */
class MismatchError extends Error {}

function emit(event: Event): void {
  console.log(JSON.stringify(event));
}

function compare(actual: string, pinned: string | undefined): void {
  if (pinned && actual !== pinned) {
    throw new MismatchError(`its checksum is ${actual}, but ${pinned} is pinned.`);
  }
}

async function obtain(source: GrammarSource, scratch: string, fresh: boolean): Promise<Uint8Array> {
  if (source.kind === "wasm") throw new Error("a local file is read in place.");
  emit({ step: "downloading" });
  const root = source.kind === "git"
    ? await downloadRepository(source, scratch)
    : await downloadPackage(source, scratch, fresh);
  if (source.kind === "npm") {
    const bytes = await Deno.readFile(join(root, source.file)).catch(() => {
      throw new MismatchError(`${source.package}@${source.version} has no file ${source.file}.`);
    });
    compare(await checksum(bytes), source.sha256);
    return bytes;
  }
  const folder = join(root, source.folder);
  compare(await sourceChecksum(folder), source.sha256);
  emit({ step: "compiling" });
  const bytes = await compile(folder, scratch);
  await verifyLinks(bytes);
  return bytes;
}

async function sweep(folder: string): Promise<void> {
  for await (const { name } of Deno.readDir(folder)) {
    if (!name.startsWith(SCRATCH_PREFIX)) continue;
    const { mtime } = await Deno.stat(join(folder, name));
    if (mtime && Date.now() - mtime.getTime() > STALE_MS) {
      await Deno.remove(join(folder, name), { recursive: true });
    }
  }
}

async function makeScratch(folder: string): Promise<string> {
  try {
    await Deno.mkdir(folder, { recursive: true });
    return await Deno.makeTempDir({ dir: folder, prefix: SCRATCH_PREFIX });
  } catch (error) {
    const reason = messageOf(error).split(/ \(os error|:/)[0];
    throw new Error(`${folder} is not writable (${reason}). Set grammars.install_dir.`);
  }
}

async function install({ name, source, folder }: Job): Promise<void> {
  const scratch = await makeScratch(folder);
  try {
    // Another installer may be sweeping too.
    await sweep(folder).catch(() => {});
    const bytes = await obtain(source, scratch, false).catch((error) => {
      if (error instanceof MismatchError && source.kind !== "git") {
        return obtain(source, scratch, true);
      }
      throw error;
    });
    await verifyLoads(bytes);
    await writeStored(folder, name, source, bytes, scratch);
  } finally {
    await Deno.remove(scratch, { recursive: true }).catch(() => {});
  }
}

parentGone().then(() => stop.abort());
Deno.addSignalListener("SIGTERM", () => stop.abort());
try {
  await install(JSON.parse(Deno.args[0]));
  Deno.exit(0);
} catch (error) {
  emit({ error: messageOf(error), offline: error instanceof OfflineError });
  Deno.exit(1);
}
