/** `deno run -A scripts/record/main.ts`: records docs/demo.svg from Neovim under tmux. */

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { currentEditor } from "../editors.ts";
import { ROOT, task, withDeno } from "../shell.ts";
import { Terminal } from "../terminal.ts";
import { animate, type Frame } from "./svg.ts";

const SIZE = { columns: 92, rows: 22 };
/** Long enough for a menu to open on a busy machine. */
const SETTLE_MS = 350;
const SHOWN_MS = { key: 110, pause: 1300, end: 2500 };
const SAMPLE = `function notify(users: User[], recipient: string) {
  send(recipient);
  const retry = { times: 3, delay: 500 };
}
`;
const LOOKS = [
  "set termguicolors noshowmode noruler noshowcmd pumheight=6 shortmess+=Fc fillchars=eob:\\ ",
  "set laststatus=0 showtabline=2 tabline=\\ %{g:caption} | let g:caption = ''",
  "highlight Statement guifg=#8cf8f7 | highlight TabLineFill guifg=#fce094 guibg=#2c2e33",
  "highlight PmenuSel gui=NONE guifg=#14161b guibg=#a6dbff",
];

await task(async () => {
  const cwd = await Deno.makeTempDir({ prefix: "sprig-record-" });
  try {
    await Deno.writeTextFile(join(cwd, "notify.ts"), SAMPLE);
    const init = join(ROOT, "scripts", "try", "init.vim");
    const flags = ["--clean", "-n", "-u", init, ...LOOKS.map((command) => `+${command}`)];
    const command = [await currentEditor("nvim"), ...flags, "notify.ts"];
    await using terminal = await Terminal.start(command, { ...SIZE, cwd, env: withDeno() });
    await terminal.shows(/delay/);
    await sleep(3000);
    const { frames, poster } = await perform(terminal);
    const title =
      "sprig in Neovim: postfix, finish, ranking, a refactoring, punctuation and a split";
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
    await terminal.type(`:let g:caption = '${caption}' | redrawtabline | echo\r${keys}`);
    await capture(SHOWN_MS.pause / 2);
  };

  await chapter("Postfix: the expression first, then what goes around it", "3Go");
  await type("users.for");
  await terminal.shows(/Loop over its elements/);
  await press("C-n", /const user of users/);
  await press("C-y", /\d +for \(const user of users\)/);

  await chapter("Finish: one key closes the brackets and opens the body", "5Gcc");
  await type("if (isDue(user");
  await press("C-l", /user\)\) \{/);

  await chapter("Ranking: first comes the name that followed send( before", "6Gcc");
  await type("send(r");
  await terminal.shows(/recipient +Variable/);
  await capture(SHOWN_MS.pause);
  await press("C-n", /\d {7}send\(recipient/);

  await press("C-l", /\d {7}send\(recipient\);/);

  await chapter("Refactoring: each action shows its change first", "5G^");
  await terminal.press("Space");
  await press("a", /early `continue`/);
  const poster = frames.length - 1;
  frames[poster].milliseconds = SHOWN_MS.end;
  await press("Enter", /\d +continue;/);

  await chapter("Punctuation: Enter or Esc adds the mark that is due", "8Go");
  await type("user.sent++");
  await press("Escape", /sent\+\+;/);

  await chapter("Split and join, checked by a reparse", "3Gf{");
  await terminal.press("Space");
  await press("t", /times: 3,\n/);
  await capture(SHOWN_MS.end);
  return { frames, poster };
}
