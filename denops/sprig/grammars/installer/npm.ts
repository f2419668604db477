/**
 * Downloads an npm package, and unpacks only the files that are wanted. Deno's own downloader
 * tells no progress, and keeps the whole package and its dependencies: up to 120 MB for one grammar.
 */

import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { join, posix } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { unpackTar } from "modern-tar/fs";
import { messageOf } from "../../base/report.ts";
import { NO_NETWORK, OfflineError } from "./job.ts";
import { requestArchive } from "./registry.ts";

/** Each line of progress stays in the editor's message history, so they are few. */
const PROGRESS_MS = 500;
const PROGRESS_STEPS = 10;
const MEGABYTE = 1e6;

/** Gives the package's folder. `wanted` takes a path in the package. No code of it is run. */
export async function downloadPackage(
  { package: name, version }: { package: string; version: string },
  wanted: (path: string) => boolean,
  scratch: string,
  onStep: (step: string) => void,
): Promise<string> {
  const step = `downloading ${name}@${version}`;
  const [archive, folder] = [join(scratch, "package.tgz"), join(scratch, "package")];
  onStep(step);
  try {
    await save(name, version, archive, (progress) => onStep(`${step}, ${progress}`));
    await pipeline(
      createReadStream(archive),
      createGunzip({ chunkSize: 256 * 1024 }),
      unpackTar(folder, {
        strip: 1,
        filter: ({ type, name }) => type === "file" && wanted(posix.normalize(name)),
        // Some packages were made with modes that would make their files unreadable.
        fmode: 0o644,
      }),
    );
    return folder;
  } catch (error) {
    const reason = causes(error).join(": ");
    // A certificate that is not trusted fails in the same way, but waiting will not mend it.
    if (NO_NETWORK.test(reason) && !/certificate/i.test(reason)) {
      throw new OfflineError("the npm registry is unreachable.");
    }
    throw new Error(`the installer could not download ${name}@${version} (${reason}).`);
  }
}

function causes(error: unknown): string[] {
  return error ? [messageOf(error), ...causes((error as Error).cause)] : [];
}

async function save(
  name: string,
  version: string,
  path: string,
  onProgress: (text: string) => void,
): Promise<void> {
  const { response, integrity } = await requestArchive(name, version);
  const algorithm = integrity?.split("-")[0] ?? "sha512";
  const hash = createHash(algorithm);
  const count = progress(Number(response.headers.get("content-length")), onProgress);
  const watch = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      hash.update(chunk);
      count(chunk.length);
      output.enqueue(chunk);
    },
  });
  await Deno.writeFile(path, response.body!.pipeThrough(watch));
  if (integrity && `${algorithm}-${hash.digest("base64")}` !== integrity) {
    throw new Error("the archive differs from the registry's checksum");
  }
}

/** Gives a function that counts bytes, and now and then says "40% of 11.6 MB". */
function progress(total: number, say: (text: string) => void): (bytes: number) => void {
  const size = (bytes: number): string =>
    bytes < MEGABYTE ? `${Math.ceil(bytes / 1000)} kB` : `${(bytes / MEGABYTE).toFixed(1)} MB`;
  const stride = total ? total / PROGRESS_STEPS : MEGABYTE;
  let received = 0;
  let said = { bytes: -Infinity, at: -Infinity };
  return (bytes) => {
    received += bytes;
    if (received - said.bytes < stride || performance.now() - said.at < PROGRESS_MS) return;
    said = { bytes: received, at: performance.now() };
    say(total ? `${Math.floor(100 * received / total)}% of ${size(total)}` : size(received));
  };
}
