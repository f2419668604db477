/** The files that `sprig query --write` saves, and what it says when it is interrupted. */

import { constants } from "node:os";
import type { Search } from "../search/found.ts";
import { reasonOf } from "../search/files.ts";
import { DamagedFile } from "../search/overwrite.ts";
import type { Rewrite } from "../search/replace.ts";
import { writeBack } from "../search/write_back.ts";

const IS_WINDOWS = Deno.build.os === "windows";
const INTERRUPTS = IS_WINDOWS ? ["SIGINT"] as const : ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export class Writer {
  /** By inode, since links lead to one file by several paths, and it must be rewritten once. */
  readonly #seen = new Set<string>();
  readonly #changed: string[] = [];

  /** From now on, an interrupt ends the process between two files. */
  constructor(private readonly note: Search["note"]) {
    for (const signal of INTERRUPTS) {
      Deno.addSignalListener(signal, () => {
        const files = this.#changed.map((path) => `\n  ${path}`).join("");
        note(
          `interrupted. ${files ? `These files were changed:${files}` : "No file was changed."}`,
        );
        Deno.exit(128 + constants.signals[signal]);
      });
    }
    // Past `ulimit -f`, a write must fail and be taken back, and not kill the process.
    if (!IS_WINDOWS) Deno.addSignalListener("SIGXFSZ", () => {});
  }

  /** Returns whether the file was changed. */
  save(rewrite: Rewrite): boolean {
    const { path, file } = rewrite.input;
    try {
      const { dev, ino } = Deno.statSync(file);
      const identity = ino && Number.isSafeInteger(ino) ? `${dev} ${ino}` : Deno.realPathSync(file);
      if (this.#seen.has(identity)) return false;
      this.#seen.add(identity);
      writeBack(rewrite);
      this.#changed.push(path);
      return true;
    } catch (error) {
      const outcome = error instanceof DamagedFile
        ? `is half written, and ${error.message}: ${reasonOf(error.cause)}`
        : `is left as it was: ${reasonOf(error)}`;
      this.note(`${path} ${outcome}`, true);
      return false;
    }
  }
}
