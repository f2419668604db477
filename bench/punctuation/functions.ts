/**
 * Types real functions from the top with no line-end marks, and counts those that come out the
 * same. The text above a function is there, and the text below it is not.
 */

import { createWorkspace } from "../../denops/sprig/app/config.ts";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { indentOf } from "../../denops/sprig/text/position.ts";
import { printTable, seeded } from "../measure.ts";
import { documents, Keyboard, lastToken, optionsOf, share } from "./support.ts";

const FUNCTIONS_PER_FILE = 5;
const [MIN_LINES, MAX_LINES] = [4, 80];
const FUNCTIONS = [
  ...["function_definition", "function_declaration", "function_item", "arrow_function"],
  ...["method", "method_declaration", "method_definition", "constructor_declaration"],
];
/** For languages with no functions. */
const BLOCKS = ["rule_set", "object"];

/** Each function's first line, and its lines without their marks. */
function sample(whole: View, source: Document, random: (bound: number) => number) {
  const known = FUNCTIONS.filter((type) => whole.language.hasNodeType(type));
  const found = (whole.root.descendantsOfType(known.length > 0 ? known : BLOCKS) as Node[])
    .map(({ startPosition, endPosition }) => [startPosition.row, endPosition.row + 1])
    .filter(([start, end]) => end - start >= MIN_LINES && end - start <= MAX_LINES);
  return Array.from({ length: Math.min(FUNCTIONS_PER_FILE, found.length) }, () => {
    const [[start, end]] = found.splice(random(found.length), 1);
    const bare = source.lines.slice(start, end).map((text, at) => {
      const token = lastToken(whole, start + at);
      // A mark on a line of its own, or after the last line, is not one that Enter could know.
      const stays = !token?.mark || text.trim() === token.mark || at === end - start - 1;
      return stays ? text : text.slice(0, token.column) + text.slice(token.column + 1);
    });
    return { start, bare };
  });
}

async function typed(workspace: Workspace, source: Document, start: number, bare: string[]) {
  const indent = indentOf(bare[0]);
  const document = new Document([...source.lines.slice(0, start), indent], source.options);
  const keyboard = new Keyboard(workspace, document, { line: start, character: indent.length });
  for (const [at, text] of bare.entries()) {
    if (at > 0) await keyboard.enter(indentOf(text));
    keyboard.type(text.trimStart());
  }
  document.close();
  return document.lines.slice(start);
}

export async function run(args: string[]): Promise<void> {
  const { verbose, seed, files, languages } = optionsOf(args);
  const workspace = createWorkspace((_, text) => console.error(text));
  const rows = [["Language", "Functions", "Identical", "Lines", "Identical lines"]];
  for (const filetype of languages) {
    const random = seeded(seed);
    let [functions, same, lines, wrong] = [0, 0, 0, 0];
    for await (const source of documents(filetype, files, random)) {
      const syntax = (await workspace.syntaxOf(source))!;
      const samples = await Scope.run(async (scope) =>
        sample(await syntax.whole(scope), source, random)
      );
      for (const { start, bare } of samples) {
        const result = await typed(workspace, source, start, bare);
        const faults = [...result.keys()].filter((at) => result[at] !== source.line(start + at));
        functions++;
        same += Number(faults.length === 0);
        lines += bare.length;
        wrong += faults.length;
        for (const at of verbose ? faults : []) {
          const around = [source.line(start + at - 1), result[at], source.line(start + at + 1)];
          console.log(`${source.options.path}:${start + at + 1}\n${around.join("\n")}`);
        }
      }
    }
    rows.push([
      filetype,
      `${functions}`,
      share(same, functions),
      `${lines}`,
      share(lines - wrong, lines),
    ]);
  }
  printTable(rows);
}
