/** `deno task test [paths] [flags of deno test]` */

import { Buffer } from "node:buffer";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { stdout } from "../denops/sprig/base/stdout.ts";
import { isDebian } from "./debian.ts";
import { currentEditors, debianVim } from "./editors.ts";
import { ROOT, run, task, withDeno } from "./shell.ts";

/** Each file starts editors and backends of its own, so more would only make all of them slow. */
const FILES_AT_ONCE = 2;

await task(async () => {
  const env = {
    ...withDeno(),
    DENO_JOBS: Deno.env.get("DENO_JOBS") ?? String(FILES_AT_ONCE),
    SPRIG_GRAMMAR_DIR: join(ROOT, ".cache", "grammars"),
  };

  // Downloads happen here, where no test's deadline is running.
  await currentEditors();
  if (isDebian()) await debianVim();
  if (!await run([Deno.execPath(), "task", "-q", "sprig", "install"], { cwd: ROOT, env })) {
    throw new Error("The grammars could not be installed.");
  }

  // A task that a test starts would take it for the folder that it was started in.
  Deno.env.delete("INIT_CWD");
  const args = ["test", "-A", "--no-check", "--parallel", ...Deno.args];
  const child = new Deno.Command(Deno.execPath(), { args, cwd: ROOT, env, stdout: "piped" })
    .spawn();
  const chunks: Uint8Array[] = [];
  for await (const chunk of child.stdout) {
    chunks.push(chunk);
    stdout.write(chunk);
  }
  const { success } = await child.status;
  console.log(summary(stripVTControlCharacters(Buffer.concat(chunks).toString()), success));
  if (!success) Deno.exitCode = 1;
});

function summary(output: string, succeeded: boolean): string {
  const totals = output.match(/^(?:ok|FAILED) \| .*/gm)?.at(-1) ?? "";
  const count = (what: string) => Number(new RegExp(`(\\d+) ${what}`).exec(totals)?.[1] ?? 0);
  // A file that does not load fails the run without failing a test.
  const failed = Math.max(count("failed"), succeeded ? 0 : 1);
  return `${count("ignored")} skipped\n${count("passed")} passed, ${failed} failed`;
}
