/** How long an editor takes to open a file and draw it, with sprig and without. */

import { join } from "node:path";
import { currentEditor } from "../../scripts/editors.ts";
import { ROOT, withDeno } from "../../scripts/shell.ts";
import { percentile } from "../measure.ts";
import type { Sample } from "./files.ts";

const ROUNDS = 60;

/** The medians in ms, from runs that take turns. */
export async function timeStartup(name: "nvim" | "vim", sample: Sample): Promise<number[]> {
  const [program, cwd] = [await currentEditor(name), await Deno.makeTempDir()];
  await Deno.writeTextFile(join(cwd, sample.file), sample.lines.join("\n"));
  const flags = name === "nvim" ? ["--headless"] : ["--not-a-term", "-T", "xterm"];
  const quit = "autocmd VimEnter * call timer_start(0, {-> execute('qall!')})";
  const variants = [["--cmd", `set runtimepath^=${ROOT.replaceAll(" ", "\\ ")}`], []];
  const times: number[][] = variants.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, variant] of variants.entries()) {
      const args = ["--clean", "-n", ...flags, ...variant, "-c", quit, sample.file];
      const began = performance.now();
      const options = { args, cwd, env: withDeno(), stdin: "piped", stdout: "null" } as const;
      const child = new Deno.Command(program, options).spawn();
      await child.status;
      times[at].push(performance.now() - began);
      await child.stdin.close();
    }
  }
  await Deno.remove(cwd, { recursive: true });
  return times.map((each) => percentile(each, 50));
}
