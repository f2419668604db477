/** Mirrors as a rename uses them: started in Normal mode, and spread over a long function. */

import assert from "node:assert/strict";
import { toWireEdit } from "../../denops/sprig/hosts/wire.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { type Editor, editorTest, literal } from "../support/editor.ts";
import { withItems } from "./setup.ts";

const BODY = Array.from({ length: 24 }, (_, n) => `\té${n} = old + f(old)\n\n\tg("$1 \\}")`);
const TEXT = ["head", "let old = 0", ...BODY, "old", "tail"].join("\n");
const renamed = (name: string) => TEXT.replaceAll("old", name);

/** Puts a stop on each `old` from an operator, as an action does, and edits the one at `primary`. */
async function rename(editor: Editor, primary = 0, head = "head"): Promise<void> {
  await editor.open("a.txt", TEXT, { wait: false });
  const document = new Document(TEXT.split("\n"));
  const start = { line: 1, character: 0 };
  const range = { start, end: { line: document.lines.length - 1, character: 0 } };
  const text = document.slice(range);
  const stops = [...text.matchAll(/old/g)].map(({ index: at }, n) => ({
    ...{ index: 1, start: at, end: at + 3 },
    ...n === primary && { primary: true as const },
  }));
  const top = { start: { line: 0, character: 0 }, end: { line: 0, character: 4 } };
  const also = [{ range: top, text: head }];
  const edit = { range, text, stops, cursor: stops[primary].end, also };
  const wire = toWireEdit(document, await editor.eval("b:changedtick"), edit);
  await editor.command(`let g:edit = ${literal(wire)}`, "set operatorfunc=Apply");
  await editor.burst("g@l");
}

const options = withItems([], {
  init: ["function! Apply(type)", "call sprig#apply#edit(0, g:edit)", "endfunction"],
});

editorTest("dozens of mirrors follow, and one undo takes them back", async (editor) => {
  for (
    const [press, leave] of [["type", "<Esc>"], ["burst", "<Esc>"], ["burst", "<C-C>"]] as const
  ) {
    await rename(editor, 4);
    await editor.command('call setpos("\'a", [0, 5, 3, 0])');
    await editor[press]("nx<BS>é");
    await editor.burst(leave);
    await editor.expect(renamed("né"));
    assert.deepEqual(await editor.eval("[line('.'), getpos(\"'a\")]"), [6, [0, 5, 3, 0]]);
    await editor.type("u");
    await editor.expect(TEXT);
    await editor.type("<C-R>");
    await editor.expect(renamed("né"));
  }

  await editor.command("set foldmethod=indent");
  await rename(editor, 1, "one\ntwo");
  await editor.burst("longer<Plug>(sprig-jump-next)!");
  await editor.expect(renamed("longer").replace("head", "one\ntwo").replace(" + ", "!‸ + "));
}, options);

editorTest("mirrors never undo or spread an edit that was not meant for them", async (editor) => {
  const lines = renamed("x").split("\n");
  const cases: [keys: string, expected: string[]][] = [
    ["dd", lines.toSpliced(1, 1)],
    ["ccnew<Esc>", lines.with(1, "new")],
    ["Cy = 1<Esc>", lines.with(1, "let y = 1")],
    ["jddk0way<Esc>", lines.toSpliced(2, 1).with(1, "let xy = 0")],
    ["<Cmd>3s/x/y/g<CR>", lines.with(2, "\té0 = y + f(y)")],
    [":%delete<CR>", [""]],
    ["ggj0way<Esc>", lines.with(1, "let xy = 0")],
    ["ay<Esc>", renamed("xy").split("\n")],
    ["a<Cmd>call cursor(3, 9)<CR>y<Esc>", renamed("xy").split("\n")],
  ];
  for (const [keys, expected] of cases) {
    await rename(editor);
    await editor.type(`x<Esc>${keys}`);
    assert.equal(await editor.text(), expected.join("\n"), keys);
  }

  await rename(editor);
  await editor.type("x<Cmd>call deletebufline('', 3)<CR>y");
  await editor.expect(renamed("xy").split("\n").toSpliced(2, 1).join("\n"));
}, options);
