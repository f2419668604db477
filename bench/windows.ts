/** How often a window's tree equals the full parse's at a line of real code, and how long it is. */

import { createWorkspace } from "../denops/sprig/app/config.ts";
import { Scope } from "../denops/sprig/syntax/scope.ts";
import { Document } from "../denops/sprig/text/document.ts";
import { ancestry } from "./ancestry.ts";
import { parseArguments } from "./arguments.ts";
import { corpus, CORPUS_LANGUAGES, readLines } from "./corpus.ts";
import { percentile, printTable, seeded, share } from "./measure.ts";

const LINES_PER_FILE = 20;

export async function run(args: string[]): Promise<void> {
  const { languages, seed, files, verbose } = parseArguments(args, {
    languages: CORPUS_LANGUAGES,
    files: 30,
  });
  const workspace = createWorkspace();
  const rows = [["Language", "Lines", "Same tree", "Median size", "99th percentile"]];
  for (const filetype of languages) {
    const [paths, random] = [await corpus(filetype), seeded(seed)];
    const sizes: number[] = [];
    let same = 0;
    for (let count = 0; count < files; count++) {
      const path = paths[random(paths.length)];
      const lines = readLines(path).slice(0, 20_000);
      const document = new Document(lines, { filetype });
      const syntax = (await workspace.syntaxOf(document))!;
      await Scope.run(async (scope) => {
        const whole = await syntax.whole(scope);
        for (let tries = 0; tries < LINES_PER_FILE; tries++) {
          const line = random(lines.length);
          const expected = ancestry(whole, line);
          // No two parses need agree on how to recover from an error.
          if (!expected || expected.includes("ERROR")) continue;
          const window = await syntax.window(scope, line);
          const actual = ancestry(window, line);
          sizes.push(window.text.length);
          if (actual === expected) same++;
          else if (verbose) console.log(`${path}:${line + 1}\n  ${expected}\n  ${actual}`);
        }
      });
      document.close();
    }
    const percent = share(same, sizes.length);
    rows.push(
      [filetype, sizes.length, percent, percentile(sizes, 50), percentile(sizes, 99)].map(String),
    );
  }
  printTable(rows);
}
