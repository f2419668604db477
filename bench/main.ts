/**
 * `deno task bench [name] [arguments]`: runs one of the benchmarks, `speed` by default. That one
 * has its own arguments, and arguments.ts has those of the others.
 */

import { join } from "node:path";
import { ROOT, task } from "../scripts/shell.ts";

const BENCHMARKS = "speed windows symbols menu postfix punctuation actions behaviour splitjoin disk"
  .split(" ");

await task(async () => {
  const [name, ...args] = /^[^-]/.test(Deno.args[0] ?? "") ? Deno.args : ["speed", ...Deno.args];
  if (!BENCHMARKS.includes(name)) {
    throw new Error(`There is no benchmark "${name}". There are: ${BENCHMARKS.join(", ")}.`);
  }
  Deno.env.set("SPRIG_GRAMMAR_DIR", join(ROOT, ".cache", "grammars"));
  const benchmark: { run(args: string[]): Promise<void> } = await import(`./${name}.ts`);
  await benchmark.run(args);
});
