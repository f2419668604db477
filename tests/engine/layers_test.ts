import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { ROOT, walk } from "../../scripts/shell.ts";

const BACKEND = join(ROOT, "denops", "sprig");

/** From the top down, as in docs/architecture.md. */
const LAYERS = [
  ["main.ts", "mod.ts", "cli.ts"],
  ["hosts"],
  ["app"],
  ["completion"],
  ["sources", "search"],
  ["actions"],
  ["postfix", "punctuation", "splitjoin"],
  ["rewrite"],
  ["analysis"],
  ["engine"],
  ["config"],
  ["syntax"],
  ["grammars"],
  ["text"],
  ["base"],
];

const folderOf = (path) => relative(BACKEND, path).split("/")[0];
const depthOf = (path) => LAYERS.findIndex((row) => row.includes(folderOf(path)));

Deno.test("a folder of the backend imports only from the layers below it", () => {
  const faults = [];
  for (const { path } of walk(BACKEND)) {
    if (!path.endsWith(".ts")) continue;
    if (depthOf(path) < 0) faults.push(`${relative(BACKEND, path)} is in no layer`);
    for (
      const [, name] of Deno.readTextFileSync(path).matchAll(/(?:from |import\(?\s*)"(\..*?)"/g)
    ) {
      const target = join(dirname(path), name);
      if (folderOf(target) !== folderOf(path) && depthOf(target) <= depthOf(path)) {
        faults.push(`${relative(BACKEND, path)} imports ${relative(BACKEND, target)}`);
      }
    }
  }
  assert.deepEqual(faults, []);
});
