/**
 * Changes a file's bytes in place. A new file renamed over it would need the right to write to the
 * folder and not to the file, and would lose its owner, hard links and extended attributes.
 */

const WRITABLE = 0o222;
/** The system clears these bits when a file is written. */
const SET_ID = 0o6000;

/** Thrown when a write fails and the old bytes cannot be put back either. */
export class DamagedFile extends Error {}

/** `old` is what the file holds now, and still holds if this throws anything but `DamagedFile`. */
export function overwrite(path: string, old: Uint8Array, bytes: Uint8Array): void {
  const { mode, uid } = Deno.statSync(path);
  // Root could open it all the same.
  if (mode !== null && (mode & WRITABLE) === 0) throw new Error("it is read-only");
  using file = Deno.openSync(path, { write: true });
  const restoreMode = () => mode !== null && mode & SET_ID && Deno.chmodSync(path, mode & 0o7777);
  try {
    restoreMode();
  } catch {
    throw new Error(`writing would clear its set-ID bit, which only user ${uid} may set`);
  }

  let overwritten = 0;
  const write = (source: Uint8Array, start: number, end: number) => {
    file.seekSync(start, Deno.SeekMode.Start);
    for (let at = start; at < end;) {
      at += file.writeSync(source.subarray(at, end));
      if (start === 0) overwritten = Math.max(overwritten, at);
    }
  };
  try {
    // The part that needs new space goes first, so that a full disk stops it before any text is lost.
    write(bytes, old.length, bytes.length);
    write(bytes, 0, Math.min(old.length, bytes.length));
    file.syncDataSync();
    file.truncateSync(bytes.length);
  } catch (error) {
    try {
      file.truncateSync(old.length);
      write(old, 0, Math.min(overwritten, old.length));
    } catch {
      throw new DamagedFile(keepCopy(old), { cause: error });
    }
    throw error;
  } finally {
    restoreMode();
  }
}

/** Says where the copy is. */
function keepCopy(bytes: Uint8Array): string {
  try {
    const copy = Deno.makeTempFileSync({ prefix: "sprig-" });
    Deno.writeFileSync(copy, bytes);
    return `its old text is in ${copy}`;
  } catch {
    return "no copy of its old text could be saved";
  }
}
