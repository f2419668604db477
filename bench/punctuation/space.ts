/** Retypes lines of real code with Space's punctuation on: as they are, and without their `= `. */

import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { indentOf } from "../../denops/sprig/text/position.ts";
import { printTable, seeded } from "../measure.ts";
import { Keyboard } from "./keyboard.ts";
import { documents, optionsOf, share } from "./support.ts";

const LINES_PER_FILE = 50;
const ASSIGNMENT = /^([\w$@][^=(),:#/]*? )= (?=.*[^,]$)/;

export async function run(args: string[]): Promise<void> {
  const { verbose, seed, files, languages } = optionsOf(args);
  const workspace = createWorkspace((_, text) => console.error(text));
  const rows = [["Language", "Lines that come out as typed", "Assignments that get their `= `"]];
  for (const filetype of languages) {
    const random = seeded(seed);
    let [lines, same, assignments, restored] = [0, 0, 0, 0];
    for await (const document of documents(filetype, files, random)) {
      // As in an editor, the first parse is of the file as it was opened.
      await workspace.at(document, { line: 0, character: 0 }, detachedCall(), () => {});
      for (let count = 0; count < LINES_PER_FILE; count++) {
        const line = random(document.lines.length);
        const original = document.line(line);
        const [indent, code] = [indentOf(original), original.trimStart()];
        const retyped = async (keys: string) => {
          document.splice(line, line + 1, [indent]);
          const cursor = { line, character: indent.length };
          await new Keyboard(workspace, document, cursor, { space: true }).type(keys);
          const result = document.line(line);
          document.splice(line, line + 1, [original]);
          return result;
        };
        if (code === "") continue;
        const result = await retyped(code);
        lines++;
        same += Number(result === original);
        if (verbose && result !== original) {
          const around = [document.line(line - 1), result, document.line(line + 1)];
          console.log(`${document.options.path}:${line + 1}\n${around.join("\n")}`);
        }
        if (!ASSIGNMENT.test(code)) continue;
        assignments++;
        const isRestored = await retyped(code.replace(ASSIGNMENT, "$1")) === original;
        restored += Number(isRestored);
        if (verbose && !isRestored) console.log(`no = in: ${code}`);
      }
    }
    const shares = [
      `${share(same, lines)} of ${lines}`,
      `${share(restored, assignments)} of ${assignments}`,
    ];
    rows.push([filetype, ...shares]);
  }
  printTable(rows);
}
