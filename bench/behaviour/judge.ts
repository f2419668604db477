/** Applies many rewrites at once, runs the library's tests, and bisects only if they fail. */

import { cpSync } from "node:fs";
import { join } from "node:path";
import { type Change, changedText } from "../../denops/sprig/syntax/layout.ts";
import type { Span } from "../../denops/sprig/syntax/query.ts";
import type { Library } from "./libraries.ts";

/** A rewrite can make a loop endless. */
const TIMEOUT_SECONDS = 180;

export interface Rewrite {
  /** Relative to the library. */
  path: string;
  line: number;
  /** The file before any rewrite. */
  before: string;
  changes: Change[];
  /** Two rewrites that touch the same stretch never run together. */
  stretches: Span[];
}

export interface Failure {
  /** One, or several that fail only together. */
  rewrites: Rewrite[];
  output: string;
}

function overlap(a: Rewrite, b: Rewrite): boolean {
  return a.path === b.path &&
    a.stretches.some((one) =>
      b.stretches.some((other) =>
        one.startIndex <= other.endIndex && other.startIndex <= one.endIndex
      )
    );
}

/** Groups of rewrites that do not overlap, the fullest first. */
export function batchesOf(rewrites: Rewrite[]): Rewrite[][] {
  const batches: Rewrite[][] = [];
  for (const rewrite of rewrites) {
    const batch = batches.find((each) => !each.some((other) => overlap(rewrite, other)));
    if (batch) batch.push(rewrite);
    else batches.push([rewrite]);
  }
  return batches;
}

/** The failures in a batch. `test` gives the output of a failed run. */
export async function bisect(
  rewrites: Rewrite[],
  test: (rewrites: Rewrite[]) => Promise<string | undefined>,
): Promise<Failure[]> {
  const output = await test(rewrites);
  if (output === undefined) return [];
  if (rewrites.length === 1) return [{ rewrites, output }];
  const half = rewrites.length >> 1;
  const failures = [
    ...await bisect(rewrites.slice(0, half), test),
    ...await bisect(rewrites.slice(half), test),
  ];
  return failures.length > 0 ? failures : [{ rewrites, output }];
}

/** A scratch copy of a library. */
export class Sandbox {
  readonly #folder = Deno.makeTempDirSync({ prefix: "sprig-behaviour-" });

  constructor(private readonly library: Library, original: string) {
    cpSync(original, this.#folder, { recursive: true, verbatimSymlinks: true });
  }

  /** Nothing if the tests pass with these rewrites, and otherwise the end of their output. */
  async test(rewrites: Rewrite[], failedCopy?: string): Promise<string | undefined> {
    const files = Map.groupBy(rewrites, ({ path }) => join(this.#folder, path));
    for (const [path, own] of files) {
      const changes = own.flatMap((each) => each.changes)
        .sort((a, b) => a.startIndex - b.startIndex || a.endIndex - b.endIndex);
      Deno.writeTextFileSync(path, changedText(own[0].before, changes));
    }
    const { success, stdout } = await new Deno.Command("timeout", {
      args: [`${TIMEOUT_SECONDS}`, "sh", "-c", `exec 2>&1; ${this.library.test}`],
      cwd: this.#folder,
      stdin: "null",
    }).output();
    if (!success && failedCopy) {
      for (const [path, [own]] of files) cpSync(path, join(failedCopy, own.path));
      Deno.writeFileSync(join(failedCopy, "output.txt"), stdout);
    }
    for (const [path, [{ before }]] of files) Deno.writeTextFileSync(path, before);
    return success ? undefined : new TextDecoder().decode(stdout).slice(-600);
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.#folder, { recursive: true });
  }
}
