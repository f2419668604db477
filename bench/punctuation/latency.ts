/** How long the editor waits for Enter's answer in a file of 10,000 lines. */

import { Editor } from "../../tests/support/editor.ts";
import { percentile, printTable, seeded } from "../measure.ts";
import { documents, parseArguments } from "./support.ts";

const LINES = 10_000;
const PRESSES = 150;
const STATEMENT = /^\s+[a-z].*\);$/;
const EXTENSIONS: Record<string, string> = { c: "c", java: "java", typescript: "ts" };

/** Times an empty request, and then Enter's after taking the line's semicolon away. */
const PRESS = `function! Press(row) abort
  let began = reltime()
  call sprig#rpc#call('ping', {}, 5000, {'buffers': []})
  let empty = reltimefloat(reltime(began))
  let text = getline(a:row)
  call setline(a:row, text[:-2])
  call append(a:row, '')
  let began = reltime()
  call sprig#rpc#call('punctuate', {'key': 'enter', 'cursor': [a:row, 0]}, 5000)
  let enter = reltimefloat(reltime(began))
  call setline(a:row, text)
  call deletebufline('', a:row + 1)
  call sprig#rpc#call('punctuate', {'key': 'other', 'cursor': [0, 0]}, 5000)
  return [empty * 1000, enter * 1000]
endfunction`;

export async function run(args: string[]): Promise<void> {
  const { seed, languages } = parseArguments(args);
  const rows = [["Editor", "Language", "Empty round trip, ms", "Enter, ms (50 / 95%)"]];
  for (const name of ["nvim", "vim"] as const) {
    await using editor = await Editor.start(name, { init: PRESS.split("\n") });
    for (const language of languages.filter((language) => language in EXTENSIONS)) {
      const [random, lines] = [seeded(seed), [] as string[]];
      for await (const document of documents(language, Infinity, random)) {
        if (lines.push(...document.lines) >= LINES) break;
      }
      await editor.open(`a.${EXTENSIONS[language]}`, lines.join("\n"));
      const statements = [...lines.keys()].filter((row) => STATEMENT.test(lines[row]));
      const times: number[][] = [];
      while (times.length < PRESSES) {
        times.push(await editor.call("Press", statements[random(statements.length)] + 1));
      }
      const time = (at: number, rank: number) =>
        percentile(times.map((each) => each[at]), rank).toFixed(2);
      rows.push([name, language, time(0, 50), `${time(1, 50)} / ${time(1, 95)}`]);
    }
  }
  printTable(rows);
}
