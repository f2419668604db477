/** `deno task test [paths] [flags of deno test]` */

import { join } from "node:path";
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
  const deno = (...args: string[]) => run([Deno.execPath(), ...args], { cwd: ROOT, env });

  // Downloads happen here, where no test's deadline is running.
  await currentEditors();
  if (isDebian()) await debianVim();
  if (!await deno("task", "-q", "sprig", "install")) {
    throw new Error("The grammars could not be installed.");
  }

  const report = await Deno.makeTempFile({ prefix: "sprig-", suffix: ".xml" });
  const flags = ["-A", "--no-check", "--parallel", `--junit-path=${report}`];
  const passed = await deno("test", ...flags, ...Deno.args);
  console.log(summary(await Deno.readTextFile(report), passed));
  await Deno.remove(report);
  if (!passed) Deno.exit(1);
});

function summary(junit: string, succeeded: boolean): string {
  const cases = junit.split("<testcase ").slice(1);
  const failures = cases.filter((text) => /<(failure|error)\b/.test(text)).length;
  const skipped = cases.filter((text) => /<skipped\b/.test(text)).length;
  // A file that does not load fails the run without failing a test.
  const failed = Math.max(failures, succeeded ? 0 : 1);
  return `${skipped} skipped\n${cases.length - failures - skipped} passed, ${failed} failed`;
}
