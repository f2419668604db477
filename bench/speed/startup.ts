/** How long it takes until an editor has drawn a file, and until it has its first menu. */

import { join } from "node:path";
import { currentEditor } from "../../scripts/editors.ts";
import { ROOT, withDeno } from "../../scripts/shell.ts";
import { percentile } from "../measure.ts";
import { type Sample, symbolSite } from "./files.ts";
import { drive, type Setup, startSprig } from "./rig.ts";

const ROUNDS = 200;
const MENU_ROUNDS = 5;

/** The medians in ms: from `:edit` in a new editor to the first symbols, and an empty Deno's run. */
export async function timeFirstMenu(setup: Setup, sample: Sample): Promise<number[]> {
  const [menus, empties]: number[][] = [[], []];
  for (let round = 0; round < MENU_ROUNDS; round++) {
    await using editor = await startSprig(setup);
    // denops.vim starts its server with the editor, whatever is opened.
    if (setup.host === "denops") await editor.until("denops#plugin#is_loaded('sprig')");
    await editor.write(sample.file, sample.lines.join("\n"));
    const [{ wall, ok }] = await drive(editor, "first_menu", sample.file, symbolSite(sample));
    if (!ok) throw new Error("The first menu had no symbol.");
    menus.push(wall);
    const args = ["run", "--no-config", await editor.write("empty.js", "")];
    const start = performance.now();
    await new Deno.Command(Deno.execPath(), { args }).output();
    empties.push(performance.now() - start);
  }
  return [percentile(menus, 50), percentile(empties, 50)];
}

/** The medians in ms with sprig and without, by the editor's own `--startuptime`, from runs that take turns. */
export async function timeStartup(name: "nvim" | "vim", sample: Sample): Promise<number[]> {
  const [program, cwd] = [await currentEditor(name), await Deno.makeTempDir()];
  const [log, vimrc] = [join(cwd, "log"), join(cwd, "vimrc")];
  await Deno.writeTextFile(join(cwd, sample.file), sample.lines.join("\n"));
  // With no vimrc of its own, Vim loads no plugins.
  // Neovim looks for a provider whenever a Python file opens, which can take seconds.
  const settings = ["set nocompatible", "let g:loaded_python3_provider = 0"];
  await Deno.writeTextFile(
    vimrc,
    [...settings, "filetype plugin indent on", "syntax on"].join("\n"),
  );
  const flags = name === "nvim" ? ["--headless"] : ["--not-a-term", "-T", "xterm"];
  const quit = "autocmd VimEnter * call timer_start(0, {-> execute('qall!')})";
  const variants = [["--cmd", `set runtimepath^=${ROOT.replaceAll(" ", "\\ ")}`], []];
  const times: number[][] = variants.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, variant] of variants.entries()) {
      const args = ["--clean", "-n", "-u", vimrc, "--startuptime", log, ...flags, ...variant];
      const child = new Deno.Command(program, {
        args: [...args, "-c", quit, sample.file],
        cwd,
        env: withDeno(),
        stdin: "piped",
        stdout: "null",
      }).spawn();
      await child.status;
      await child.stdin.close();
      const steps = await Deno.readTextFile(log);
      await Deno.remove(log);
      if (steps.includes("plugin/sprig.vim") !== variant.length > 0) {
        throw new Error(`${name} did not load what it was meant to.`);
      }
      times[at].push(Number(/^([\d.]+) .*VIM STARTED/m.exec(steps)![1]));
    }
  }
  await Deno.remove(cwd, { recursive: true });
  return times.map((each) => percentile(each, 50));
}
