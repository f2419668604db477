/** `deno task try [--vim] [file]`: an editor with all of sprig on, and none of the user's set-up. */

import { cp } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { currentEditor } from "./editors.ts";
import { fromCaller, ROOT, run, task, which, withDeno } from "./shell.ts";

const FOLDER = join(ROOT, "scripts", "try");

await task(async () => {
  const { values, positionals } = parseArgs({
    args: Deno.args,
    options: { vim: { type: "boolean" } },
    allowPositionals: true,
  });
  const name = values.vim ? "vim" : "nvim";
  // sprig runs in older editors than its tests ask for.
  const editor = await currentEditor(name).catch((error) => which(name) ?? Promise.reject(error));

  // Downloading now shows its progress, and lets the first keystroke have a menu.
  const env = withDeno();
  await run([Deno.execPath(), "task", "-q", "sprig", "install", "typescript", "c"], {
    cwd: ROOT,
    env,
  });

  const scratch = await Deno.makeTempDir({ prefix: "sprig-try-" });
  try {
    await cp(join(FOLDER, "samples"), scratch, { recursive: true });
    const files = positionals.length > 0 ? positionals.map(fromCaller) : ["tour.ts"];
    const cwd = positionals.length > 0 ? fromCaller(".") : scratch;
    const command = [editor, "--clean", "-n", "-u", join(FOLDER, "init.vim"), "--", ...files];
    if (!await run(command, { cwd, env })) Deno.exitCode = 1;
  } finally {
    await Deno.remove(scratch, { recursive: true });
  }
});
