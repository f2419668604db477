/**
 * Whether `symbols` holds up while a line of real code is half typed. A name is cut to two letters,
 * with the rest of its line taken away, and the menu is held to the one that the whole line gives.
 */

import { createWorkspace } from "../denops/sprig/app/config.ts";
import { detachedCall } from "../denops/sprig/base/call.ts";
import { complete } from "../denops/sprig/completion/complete.ts";
import type { Workspace } from "../denops/sprig/engine/workspace.ts";
import { Scope } from "../denops/sprig/syntax/scope.ts";
import { Document } from "../denops/sprig/text/document.ts";
import type { Position } from "../denops/sprig/text/position.ts";
import { parseArguments } from "./arguments.ts";
import { CODE_LANGUAGES, corpus, readLines } from "./corpus.ts";
import { printTable, seeded } from "./measure.ts";

const NAMES_PER_FILE = 20;
const NAMES = ["identifier", "simple_identifier", "variable_name", "varname"];

export async function run(args: string[]): Promise<void> {
  const { languages, seed, files, verbose } = parseArguments(args, {
    languages: CODE_LANGUAGES,
    files: 20,
  });
  const note = verbose ? console.log : () => {};
  const workspace = createWorkspace((_, text) => console.error(text));
  await workspace.configure({ completion: { default: ["symbols", { limit: 1000 }] } });
  const menu = async (document: Document, position: Position) => {
    const trigger = { manual: true, menu: "builtin" } as const;
    const offers = await workspace.at(document, position, detachedCall(), (place) => {
      return complete(place, trigger);
    });
    return offers!.map(({ label }) => label);
  };

  const rows = [["Language", "Names", "Still offered", "Nothing added"]];
  for (const filetype of languages) {
    const [paths, random] = [await corpus(filetype), seeded(seed)];
    let [total, kept, clean] = [0, 0, 0];
    for (let count = 0; count < files; count++) {
      const path = paths[random(paths.length)];
      const lines = readLines(path);
      if (lines.length > 10_000) continue;
      const document = new Document(lines, { filetype });
      const names = await namesIn(workspace, document);
      for (let tries = 0; tries < NAMES_PER_FILE && names.length > 0; tries++) {
        const { name, line, character } = names[random(names.length)];
        const position = { line, character: character + 2 };
        const where = `${path}:${line + 1} ${name} | ${lines[line].trim()}`;
        const expected = await menu(document, position);
        if (!expected.includes(name)) {
          note(`undefined ${where}`);
          continue;
        }
        document.splice(line, line + 1, [lines[line].slice(0, position.character)]);
        // Every other time, typing has paused for long enough to parse the broken file.
        if (tries % 2 === 0) await namesIn(workspace, document, false);
        const actual = await menu(document, position);
        document.splice(line, line + 1, [lines[line]]);
        await namesIn(workspace, document, false);
        const added = actual.filter((each) => !expected.includes(each));
        total++;
        if (actual.includes(name)) kept++;
        else note(`lost ${tries % 2} ${where}`);
        if (added.length === 0) clean++;
        else note(`added ${tries % 2} ${added.slice(0, 4)} ${where}`);
      }
      document.close();
    }
    const share = (part: number) => `${(100 * part / total).toFixed(1)}%`;
    rows.push([filetype, String(total), share(kept), share(clean)]);
  }
  printTable(rows);
}

/** Brings the whole tree up to date, and gives its identifiers of three letters or more. */
async function namesIn(workspace: Workspace, document: Document, lists = true) {
  const syntax = (await workspace.syntaxOf(document))!;
  return await Scope.run(async (scope) => {
    const view = await syntax.whole(scope);
    await new Promise((resolve) => setTimeout(resolve, 5));
    return (lists ? view.root.descendantsOfType(NAMES) : [])
      .map((node) => ({ name: view.slice(node!), ...view.position(node!.startIndex) }))
      .filter(({ name }) => name.length > 2);
  });
}
