/** `deno run -A scripts/record/main.ts`: records docs/demo.svg from Neovim under tmux. */

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { currentEditor } from "../editors.ts";
import { ROOT, task, withDeno } from "../shell.ts";
import { Terminal } from "../terminal.ts";
import { animate, type Frame } from "./svg.ts";

const SIZE = { columns: 80, rows: 14 };
/** Long enough for a menu to open on a busy machine. */
const SETTLE_MS = 350;
const SHOWN_MS = { key: 110, pause: 1300, end: 2500 };
const SAMPLE = 'def report(rows):\n    columns = ["name", "size", "modified"]\n';
const LOOKS = [
  "set termguicolors noshowmode noruler noshowcmd pumheight=6 shortmess+=Fc fillchars=eob:\\ ",
  "set statusline=\\ %{g:caption} | let g:caption = ''",
  "highlight Statement guifg=#8cf8f7 | highlight StatusLine guifg=#fce094 guibg=#2c2e33",
  "highlight PmenuSel gui=NONE guifg=#14161b guibg=#a6dbff",
];

await task(async () => {
  const cwd = await Deno.makeTempDir({ prefix: "sprig-record-" });
  try {
    await Deno.writeTextFile(join(cwd, "report.py"), SAMPLE);
    const init = join(ROOT, "scripts", "try", "init.vim");
    const flags = ["--clean", "-n", "-u", init, ...LOOKS.map((command) => `+${command}`)];
    const command = [await currentEditor("nvim"), ...flags, "report.py"];
    await using terminal = await Terminal.start(command, { ...SIZE, cwd, env: withDeno() });
    await terminal.shows(/modified/);
    await sleep(3000);
    const { frames, poster } = await perform(terminal);
    const title = "sprig in Neovim: postfix snippets, punctuation, and splitting a list";
    await Deno.writeTextFile(
      join(ROOT, "docs", "demo.svg"),
      animate(frames, SIZE.columns, poster, title),
    );
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
});

async function perform(terminal: Terminal): Promise<{ frames: Frame[]; poster: number }> {
  const frames: Frame[] = [];
  const capture = async (milliseconds: number) => {
    await sleep(SETTLE_MS);
    const [screen, cursor] = [await terminal.colouredScreen(), await terminal.cursor()];
    frames.push({ screen, cursor, milliseconds });
  };
  const type = async (text: string) => {
    for (const key of text) await terminal.type(key).then(() => capture(SHOWN_MS.key));
  };
  const press = async (key: string, result: RegExp) => {
    await terminal.press(key);
    await terminal.shows(result);
    await capture(SHOWN_MS.pause);
  };
  const chapter = async (caption: string, keys: string) => {
    await terminal.press("Escape");
    await sleep(SETTLE_MS);
    await terminal.type(`:let g:caption = '${caption}' | redrawstatus | echo\r${keys}`);
    await capture(SHOWN_MS.pause / 2);
  };

  await chapter("Postfix: type the expression first, then what goes around it", "Go");
  await type("rows.for");
  await press("C-n", /for row in rows/);
  const poster = frames.length - 1;
  await press("C-y", /\d +for row in rows:/);
  await terminal.press("Tab");
  await capture(SHOWN_MS.key);

  await chapter("Punctuation: Enter adds the colon that is due", "cc");
  await type("if row.size");
  await press("Enter", /size:/);

  await chapter("Finish: one key closes the statement", "cc");
  await type("print(str(row");
  await press("C-l", /row\)\)/);

  await chapter("Node actions: split and join, checked by a reparse", "2Gf[");
  await terminal.press("Space");
  await press("t", /\[\n/);
  await capture(SHOWN_MS.end);
  return { frames, poster };
}
