/** Beside a language server, with two letters typed: each real menu with sprig and without it. */

import { cpSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { Editor, literal } from "../../tests/support/editor.ts";
import { percent, printTable } from "../measure.ts";
import { type Draw, type Sample, samples, type Spot, typedLine } from "./places.ts";
import { besideServer, type MenuName, serverReady, SERVERS, settledRows } from "./servers.ts";

const SETUPS: [menu: MenuName, hasSprig: boolean][] = [
  ["cmp", false],
  ["cmp", true],
  ["blink", false],
  ["blink", true],
  ["builtin", true],
];

/** For each set-up, the row of the wanted name, or -1. */
type Outcome = number[];

export async function measureBeside(
  languages: string[],
  drawFor: (language: string) => Draw,
  note: (text: string) => void,
): Promise<void> {
  const table = [[
    ...["Language", "Names", "nvim-cmp", "With sprig", "Lost"],
    ...["blink.cmp", "With sprig", "Lost", "Own menu"],
  ]];
  for (const language of languages.filter((each) => each in SERVERS)) {
    const options = SETUPS.map(([menu, hasSprig]) => besideServer(menu, language, hasSprig));
    if (options.some(({ ignore }) => ignore)) {
      console.log(`${language} is skipped: it needs ${SERVERS[language][0]} and SPRIG_PLUGINS.`);
      continue;
    }
    const editors = await Promise.all(options.map((each) => Editor.start("nvim", each)));
    const outcomes: Outcome[] = [];
    try {
      const draw = { ...drawFor(language), wants: ({ isKeyword }: Spot) => !isKeyword };
      for await (const sample of samples(createWorkspace(), language, draw)) {
        await Promise.all(editors.map((editor) => open(editor, sample)));
        for (const spot of sample.spots) {
          const menus = await Promise.all(editors.map((editor) => retype(editor, sample, spot)));
          const rows = menus.map((labels) =>
            labels.findIndex((label) => /[\w$]+/.exec(label)?.[0] === spot.name)
          );
          // A name that is being declared is on no plain menu, and nobody looks for it there.
          if (rows[0] >= 0 || rows[2] >= 0) outcomes.push(rows);
          if (rows.some((row) => row > 0)) {
            const line = typedLine(sample.document, spot, 2).trim();
            note(`${rows} ${menus.map(([first]) => first)} for ${spot.name} | ${line}`);
          }
        }
      }
    } finally {
      await Promise.all(editors.map((editor) => editor[Symbol.asyncDispose]()));
    }
    const first = (at: number) => percent(outcomes.map((rows) => rows[at] === 0));
    const lost = (at: number) =>
      percent(outcomes.map((rows) => rows[at] === 0 && rows[at + 1] !== 0));
    const pair = (at: number) => [first(at), first(at + 1), lost(at)];
    table.push([language, String(outcomes.length), ...pair(0), ...pair(2), first(4)]);
  }
  if (table.length > 1) printTable(table);
}

/** Opens a copy of the file among its neighbours, so that the server resolves its imports. */
async function open(editor: Editor, { path }: Sample): Promise<void> {
  const root = /^.*\/(?:src|dist-packages)(?=\/)/.exec(path)?.[0] ?? dirname(path);
  const copy = join(editor.folder, relative(root, path));
  cpSync(root, editor.folder, { recursive: true, force: false });
  await editor.command("silent! %bwipeout!");
  await editor.eval(`execute('edit ' . fnameescape(${literal(copy)}))`);
  await editor.command("setlocal textwidth=0 indentkeys= cinkeys=");
  await serverReady(editor);
  if (await editor.eval("exists(':Sprig')")) await editor.ready();
}

async function retype(editor: Editor, { document }: Sample, spot: Spot): Promise<string[]> {
  await editor.call("setline", spot.line + 1, document.line(spot.line).slice(0, spot.character));
  await editor.call("cursor", spot.line + 1, 1);
  await editor.type(`A${spot.name.slice(0, 2)}`);
  const labels = await settledRows(editor);
  await editor.type("<Esc>");
  await editor.call("setline", spot.line + 1, document.line(spot.line));
  return labels;
}
