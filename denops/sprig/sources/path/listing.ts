/** The entries of folders, read in the background and kept while they stay the same. */

import { join } from "node:path";
import { type Name, nameOf } from "../../analysis/names/shortlist.ts";

/** A folder's `text` ends in a slash. */
export interface Entry extends Name {
  isFolder: boolean;
}

interface Listing {
  entries: Entry[];
  modified?: number;
  /** When the reading began. */
  began: number;
  isRead: boolean;
  done: Promise<void>;
}

/** No more entries are read of a folder, or kept of all. */
const MAX_ENTRIES = 300_000;
const MAX_LISTINGS = 1000;
/** Sorting more would hold the thread for too long. */
const MAX_SORTED = 20_000;
/** A change this soon after the last, in ms, may leave a folder's time as it is. */
const CLOCK_STEP_MS = 2000;

/** The one used last comes last. */
const listings = new Map<string, Listing>();

/** The disk as one request sees it. */
export class Folders {
  readonly #seen = new Map<string, Promise<readonly Entry[]>>();

  constructor(readonly deadline: number) {}

  /** What has been read by the deadline. A folder that cannot be read is empty. */
  entries(folder: string): Promise<readonly Entry[]> {
    if (!this.#seen.has(folder)) this.#seen.set(folder, listing(folder, this.deadline));
    return this.#seen.get(folder)!;
  }
}

async function listing(folder: string, deadline: number): Promise<readonly Entry[]> {
  const info = await Deno.stat(folder).catch(() => undefined);
  if (!info?.isDirectory) return [];
  const modified = info.mtime?.getTime();
  const known = listings.get(folder);
  const current = known && isCurrent(known, modified) ? known : read(folder, modified);
  listings.delete(folder);
  listings.set(folder, current);
  if (!current.isRead) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise((wake) => timer = setTimeout(wake, deadline - performance.now()));
    await Promise.race([current.done, late]);
    clearTimeout(timer);
  }
  return current.entries;
}

function isCurrent({ isRead, modified: then, began, entries }: Listing, now?: number): boolean {
  if (!isRead) return true;
  if (then === undefined || then !== now) return false;
  return Math.abs(began - then) > CLOCK_STEP_MS || entries.length > MAX_SORTED;
}

function read(folder: string, modified?: number): Listing {
  const entries: Entry[] = [];
  const done = fill(entries, folder).catch(() => {}).then(() => {
    if (entries.length <= MAX_SORTED) entries.sort((a, b) => a.lower < b.lower ? -1 : 1);
    fresh.isRead = true;
    forgetOldest();
  });
  const fresh = { entries, modified, began: Date.now(), isRead: false, done };
  return fresh;
}

async function fill(entries: Entry[], folder: string): Promise<void> {
  for await (const { name, isDirectory, isSymlink } of Deno.readDir(folder)) {
    // No line can hold such a name.
    if (/[\r\n]/.test(name)) continue;
    const target = isSymlink ? await Deno.stat(join(folder, name)).catch(() => {}) : undefined;
    const isFolder = target?.isDirectory ?? isDirectory;
    const { text, lower, mask } = nameOf(isFolder ? `${name}/` : name);
    if (entries.push({ text, lower, mask, isFolder }) >= MAX_ENTRIES) break;
  }
}

function forgetOldest(): void {
  let total = 0;
  for (const { entries } of listings.values()) total += entries.length;
  for (const [folder, { entries }] of listings) {
    if (total <= MAX_ENTRIES && listings.size <= MAX_LISTINGS) break;
    listings.delete(folder);
    total -= entries.length;
  }
}
