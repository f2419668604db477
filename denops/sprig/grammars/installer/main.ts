/** The installer process: downloads, compiles, checks and stores one grammar. */

import { join, posix } from "node:path";
import { parentGone } from "../../base/process.ts";
import { messageOf } from "../../base/report.ts";
import { checksum, writeStored } from "../records.ts";
import { compile, sourceChecksum } from "./compile.ts";
import { downloadRepository } from "./git.ts";
import { type Event, type Grammar, type Job, OfflineError } from "./job.ts";
import { downloadPackage } from "./npm.ts";
import { stop } from "./run.ts";
import { verifyLinks, verifyLoads } from "./verify.ts";

const SCRATCH_PREFIX = ".installing-";
/** Far longer than an installer may run, so that only a killed one's folder is removed. */
const STALE_MS = 60 * 60_000;

function emit(event: Event): void {
  console.log(JSON.stringify(event));
}

function compare(actual: string, pinned: string | undefined): void {
  if (pinned && actual !== pinned) {
    throw new Error(`its checksum is ${actual}, but ${pinned} is pinned.`);
  }
}

/** Gives the folder that has the job's package or repository. */
function download({ source, siblings }: Job, scratch: string): Promise<string> {
  if (source.kind === "git") {
    // Without the user name and password that the URL may have.
    emit({ step: `downloading ${source.url.replace(/(?<=\/\/)[^/]*@/, "")}` });
    return downloadRepository(source, scratch);
  }
  const files = [source, ...siblings.map((each) => each.source)]
    .flatMap((each) => each.kind === "npm" ? posix.normalize(each.file.replaceAll("\\", "/")) : []);
  // C source may include any file of its package.
  const wanted = (path: string): boolean => source.kind !== "npm" || files.includes(path);
  return downloadPackage(source, wanted, scratch, (step) => emit({ step }));
}

async function build(
  source: Grammar["source"],
  root: string,
  scratch: string,
): Promise<Uint8Array> {
  if (source.kind === "npm") {
    const bytes = await Deno.readFile(join(root, source.file)).catch(() => {
      throw new Error(`${source.package}@${source.version} has no file ${source.file}.`);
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

async function install(job: Job): Promise<void> {
  const { folder } = job;
  const scratch = await makeScratch(folder);
  try {
    // Another installer may be sweeping too.
    await sweep(folder).catch(() => {});
    const root = await download(job, scratch);
    const store = async ({ name, source }: Grammar): Promise<void> => {
      const bytes = await build(source, root, scratch);
      await verifyLoads(bytes);
      await writeStored(folder, name, source, bytes, scratch);
    };
    await store(job);
    try {
      for (const sibling of job.siblings) await store(sibling);
    } catch {
      // It may have spoilt the wasm instance. Each one that is left gets an installer of its own.
    }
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
