/** Runs the examples of docs/configuration.md. */

import assert from "node:assert/strict";
import { ROOT } from "../../scripts/shell.ts";
import { example } from "../support/docs.ts";
import { type Editor, editorTest } from "../support/editor.ts";
import { at } from "../support/engine.ts";
import { plugin } from "../support/plugins.ts";
import { run } from "../support/programs.ts";
import { scratch } from "../support/scratch.ts";

const shown = (firstLine: string) => example("configuration.md", firstLine);
const MODULE = shown("// A module").replace("/path/to/sprig", ROOT);

async function menuIs(editor: Editor, text: string, keys: string, expected: string[]) {
  await editor.open("a.py", text);
  await editor.type(keys);
  await editor.eventually(() => editor.menu(), expected);
}

for (
  const [file, recipe, source, editors] of [
    ["a.lua", "-- Sources by capture", "-- A source in Lua", ["nvim"]],
    ["a.vim", '" Sources by capture', '" A source in Vim script', ["nvim", "vim", "vim90"]],
  ] as const
) {
  editorTest(`the recipes in ${file.slice(2)} work`, async (editor) => {
    await editor.command(`source ${await editor.write(file, shown(recipe))}`);
    await editor.write("notes.txt", "");
    await menuIs(editor, "notable = open(‸)", "i'./no", ["notes.txt"]);
    await menuIs(editor, "notable = 1 #‸ ", "ano", ["notable"]);
    await menuIs(editor, "notable = 1\n‸", "ifrom nota", ["notable"]);

    await editor.command("unlet! g:sprig", `source ${await editor.write(file, shown(source))}`);
    await menuIs(editor, "#‸ ", "aFI", ["FIXME"]);
    assert.deepEqual(await editor.messages(), []);
  }, { editors: [...editors] });
}

for (const [host, plugins] of [["stdio", []], ["denops", [plugin("denops.vim")]]] as const) {
  editorTest(`the module works under ${host}`, async (editor) => {
    await editor.command(`let g:sprig.module = '${await editor.write("my sprig.ts", MODULE)}'`);
    await menuIs(editor, "def f(narrow, _row, row):\n    return‸ ", "aro", ["row", "narrow"]);
  }, { editors: ["nvim"], config: { host }, plugins: [...plugins] });
}

Deno.test("the module fits the types of mod.ts", async () => {
  using work = scratch({ "module.ts": MODULE });
  const args = ["check", "--quiet", `--config=${ROOT}/deno.json`, `${work.path}/module.ts`];
  const { code, stderr } = await run(Deno.execPath(), args);
  assert.equal(code, 0, stderr);
});

Deno.test("the injection rule works", async () => {
  const files = { "queries/python/sprig-injections.scm": shown("; extends") };
  using work = scratch(files);
  const runtimepath = [work.path];
  const name = at("python", "q('SELECT a‸')", ({ tree }) => tree?.language.name, { runtimepath });
  assert.equal(await name, "sql");
});
