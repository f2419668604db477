/**
 * The grammar folder, a stored format that docs/languages.md describes.
 *
 * A grammar is `<name>.json`, its record, and a `.wasm` named after its checksum. The record is
 * renamed into place last, so a reader sees the old pair or the new one, and no lock is needed.
 */

import { join } from "node:path";
import type { GrammarSource } from "./manifest.ts";

const FORMAT = 1;

export interface InstallRecord {
  format: number;
  source: GrammarSource;
  /** Of the `.wasm`. */
  sha256: string;
}

export interface Stored {
  /** "newer": the record is of a later format, so it is neither read nor replaced. */
  state: "installed" | "outdated" | "damaged" | "absent" | "newer";
  /** A grammar that is known to be intact, which there can be in any state but "absent". */
  bytes?: Uint8Array;
}

export async function checksum(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The file's bytes, unless it is unreadable or differs from `sha256`. */
export async function readIntact(
  path: string | URL,
  sha256: string | undefined,
): Promise<Uint8Array | undefined> {
  const bytes = await Deno.readFile(path).catch(() => undefined);
  return bytes && (!sha256 || await checksum(bytes) === sha256) ? bytes : undefined;
}

function recordPath(folder: string, name: string): string {
  return join(folder, `${name}.json`);
}

function wasmPath(folder: string, name: string, sha256: string): string {
  return join(folder, `${name}-${sha256.slice(0, 16)}.wasm`);
}

async function readRecord(
  folder: string,
  name: string,
): Promise<InstallRecord | "absent" | "damaged" | "newer"> {
  const text = await Deno.readTextFile(recordPath(folder, name)).catch(() => undefined);
  if (text === undefined) return "absent";
  try {
    const record = JSON.parse(text);
    if (record.format > FORMAT) return "newer";
    const valid = record.format === FORMAT && typeof record.source.kind === "string" &&
      /^[0-9a-f]{64}$/.test(record.sha256);
    return valid ? record : "damaged";
  } catch {
    return "damaged";
  }
}

function sameSource(wanted: GrammarSource, recorded: GrammarSource): boolean {
  const fields: Record<string, unknown> = recorded;
  return Object.entries(wanted).every(([key, value]) =>
    value === undefined || fields[key] === value
  );
}

export async function readStored(
  folder: string,
  name: string,
  source: GrammarSource,
): Promise<Stored> {
  const record = await readRecord(folder, name);
  if (typeof record === "object") {
    const bytes = await readIntact(wasmPath(folder, name, record.sha256), record.sha256);
    if (!bytes) return { state: "damaged" };
    return { state: sameSource(source, record.source) ? "installed" : "outdated", bytes };
  }
  // A pinned checksum vouches for a file without any record.
  const pinned = source.kind === "npm" ? source.sha256 : undefined;
  const bytes = pinned ? await readIntact(wasmPath(folder, name, pinned), pinned) : undefined;
  if (record === "newer") return { state: bytes ? "installed" : "newer", bytes };
  return { state: bytes ? "damaged" : record, bytes };
}

/** `scratch` is a private folder on the same file system. */
export async function writeStored(
  folder: string,
  name: string,
  source: GrammarSource,
  bytes: Uint8Array,
  scratch: string,
): Promise<void> {
  const place = async (path: string, data: Uint8Array): Promise<void> => {
    const staged = join(scratch, "staged");
    await Deno.writeFile(staged, data);
    await Deno.rename(staged, path);
  };
  const sha256 = await checksum(bytes);
  await place(wasmPath(folder, name, sha256), bytes);
  const previous = await readRecord(folder, name);
  if (previous === "newer") return;
  const record: InstallRecord = { format: FORMAT, source, sha256 };
  const text = JSON.stringify(record, null, 2) + "\n";
  await place(recordPath(folder, name), new TextEncoder().encode(text));
  if (typeof previous === "object" && previous.sha256 !== sha256) {
    // Another editor may have removed it first.
    await Deno.remove(wasmPath(folder, name, previous.sha256)).catch(() => {});
  }
}
