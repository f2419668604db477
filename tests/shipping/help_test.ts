import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../../scripts/shell.ts";
import { editorTest } from "../support/editor.ts";

const read = (...path: string[]) => Deno.readTextFileSync(join(...path));

// Neither vim-plug, for a local folder, nor `pack/*/start` indexes the help. Where a plugin manager
// does, it must find nothing to change.
editorTest("doc/tags is what :helptags writes", async (editor) => {
  await editor.write("doc/sprig.txt", read(ROOT, "doc/sprig.txt"));
  await editor.command("helptags doc");
  assert(read(ROOT, "doc/tags") === read(editor.folder, "doc/tags"), "Run :helptags doc");
  await editor.command("help sprig");
  assert.equal(await editor.eval("expand('%:t')"), "sprig.txt");
}, { editors: ["nvim", "vim90"] });
