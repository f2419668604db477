/** The sources, called as their menus would call them, with none of the menus installed. */

import assert from "node:assert/strict";
import { join } from "node:path";
import process from "node:process";
import { Source } from "../../denops/@ddc-sources/sprig.ts";
import { backendPid } from "../editor/setup.ts";
import { type Editor, editorTest, literal } from "../support/editor.ts";

const config = { module: join(import.meta.dirname!, "items.ts"), menu: { auto: false } };
const ORDER = ["äbzebra", "äbcall", "äb", "other", "äbapple"];
/** The text before the keyword is 8 bytes, but 5 UTF-16 units. */
const LINE = "😀\té ‸tail";

const ASK = `
  _G.answers = {}
  local function keep(answer) table.insert(answers, answer) end
  local start = vim.fn.match(vim.fn.getline("."):sub(1, vim.fn.col(".") - 1), [[\\k*$]]) + 1`;
const ASK_CMP = `${ASK}
  require("sprig.cmp"):complete({ offset = start, context = { option = { reason = "auto" } } }, keep)`;
const ASK_BLINK = `${ASK}
  local context = { bounds = { start_col = start }, trigger = {} }
  _G.cancel = require("sprig.blink").new():get_completions(context, keep)`;

async function ask(editor: Editor, request: string, answers = 1) {
  await editor.lua(request);
  await editor.eventually(() => editor.lua("return #answers"), answers);
  // deno-lint-ignore no-explicit-any
  return await editor.lua<any[]>(`return vim.tbl_map(function(answer)
    return vim.tbl_extend("force", answer, { items = vim.tbl_map(function(item)
      return vim.tbl_extend("force", item, { sprig = false })
    end, answer.items) })
  end, answers)`);
}

const labels = (items: { label: string }[]) => items.map(({ label }) => label);

editorTest("the nvim-cmp source", async (editor) => {
  await editor.open("a.txt", LINE);
  assert.equal(await editor.lua(`return package.loaded["sprig.cmp"] ~= nil`), false);
  await editor.lua(`
    _G.names = {}
    package.loaded.cmp = { register_source = function(name) table.insert(names, name) end }
    vim.g.loaded_cmp = true`);
  await editor.type("i<Esc>aäb");
  assert.deepEqual(await editor.lua("return names"), ["sprig"]);

  const [{ items, isIncomplete }] = await ask(editor, ASK_CMP);
  assert.equal(isIncomplete, true);
  assert.deepEqual(labels(items), ORDER);
  assert.deepEqual(items.map((item) => item.sortText), items.map((item) => item.sortText).sort());
  assert.ok(items.every((item) => item.filterText.startsWith("äb")));
  assert.deepEqual(items[0].documentation, { kind: "markdown", value: "Striped." });
  assert.equal(items[1].kind, 15);
  assert.equal(
    await editor.lua(`return require("sprig.cmp"):get_position_encoding_kind()`),
    "utf-8",
  );
  assert.deepEqual(items[1].textEdit, {
    newText: "äbcall",
    range: { start: { line: 0, character: 8 }, end: { line: 0, character: 11 } },
  });

  // With ConfirmBehavior.Replace, nvim-cmp takes the keyword after the cursor too.
  await editor.lua(`
    vim.api.nvim_set_current_line("😀\\té äbcall")
    vim.fn.cursor(1, 99)
    require("sprig.cmp"):execute(answers[1].items[2], function() end)`);
  await editor.expect("😀\té call(één, two) ééntail");
}, { editors: ["nvim"], config });

editorTest("the blink.cmp source", async (editor) => {
  const execute = (index: number) =>
    editor.lua(`
      local did = {}
      local function note(what) return function() table.insert(did, what) end end
      require("sprig.blink").new():execute({}, answers[1].items[${index}], note("done"), note("insert"))
      return did`);

  // blink only appends, so a later answer has just the new items, and reorders the old in place.
  await editor.open("a.txt", "‸");
  await editor.type("iq");
  const [[quick], [quiet]] = (await ask(editor, ASK_BLINK, 2)).map(({ items }) => items);
  assert.deepEqual(labels([quick, quiet]), ["quick", "quiet"]);
  assert.ok(quiet.sortText < quick.sortText);
  assert.deepEqual(await execute(1), ["insert", "done"]);

  await editor.lua(`${ASK_BLINK} cancel()`);
  await editor.until("sprig#complete#is_idle()");
  assert.equal(await editor.lua("return #answers"), 0);

  // A key was typed after the answer came.
  await editor.open("b.txt", LINE);
  await editor.type("iä");
  assert.deepEqual(labels((await ask(editor, ASK_BLINK))[0].items), ORDER);
  await editor.type("b");
  assert.deepEqual(await execute(2), ["done"]);
  await editor.expect("😀\té call(één, two) ééntail");

  await editor.open("c.txt", "one\n‸");
  await editor.type("iäb");
  await ask(editor, ASK_BLINK);
  await editor.call("setline", 1, "changed");
  await execute(2);
  assert.equal(await editor.text(), "changed\näb");
}, { editors: ["nvim"], config });

editorTest("the ddc.vim source", async (editor) => {
  await editor.write(
    "autoload/ddc.vim",
    "function! ddc#update_items(name, items)\ncall add(g:updates, a:name)\nendfunction",
  );
  await editor.command(`set runtimepath+=${editor.folder}`, "let g:updates = []");
  const source = new Source();
  const denops = { call: (name, ...args) => editor.call(name, ...args) };
  const args = { denops, context: { event: "TextChangedI" } };
  const words = async () => {
    await source.getCompletePosition(args);
    return (await source.gather()).items.map(({ word }) => word);
  };

  // A list that grows is fetched again, and never handed to ddc to keep.
  await editor.open("a.txt", "‸");
  await editor.type("iq");
  await editor.eventually(words, ["quiet", "quick"]);
  assert.deepEqual(new Set(await editor.eval("g:updates")), new Set([""]));

  // ddc is not kept waiting for a backend that is silent.
  const pid = await backendPid(editor);
  process.kill(pid, "SIGSTOP");
  await editor.type(" q");
  assert.deepEqual(await words(), []);
  process.kill(pid, "SIGCONT");
  await editor.eventually(words, ["quiet", "quick"]);

  await editor.open("b.txt", LINE);
  await editor.type("iäb");
  await editor.eventually(words, ORDER);
  assert.equal(await source.getCompletePosition(args), 8);
  const { items } = await source.gather();
  assert.deepEqual(source.getPreviewer({ item: items[0] }).contents, ["Striped."]);
  await editor.type("call");
  await source.onCompleteDone({ ...args, userData: items[1].user_data });
  await editor.expect("😀\té call(één, two) ééntail");

  // ddc may replace its menu while an item is selected, and then reports that item as done.
  await editor.open("c.txt", "‸");
  await editor.type("iäb");
  await editor.eventually(words, ORDER);
  const snippet = (await source.gather()).items[1];
  await editor.command(`let g:shown = [${literal(snippet)}]`, "set completeopt=menuone,noselect");
  const show = "<Cmd>call complete(1, g:shown)<CR>";
  await editor.type(`${show}<C-N>${show}`);
  await source.onCompleteDone({ ...args, userData: snippet.user_data });
  await editor.type("!");
  await editor.expect("äbcall!‸");
}, { editors: ["nvim", "vim"], config });

Deno.test("of two ddc.vim completions that overlap, the aborted one has no position", async () => {
  const source = new Source();
  const list = { start: 2, items: [{ word: "alpha", info: "" }] };
  const sourceOptions = { minManualCompleteLength: 1, isVolatile: false };
  const args = { denops: { call: () => Promise.resolve(list) }, context: {}, sourceOptions };
  const both = [source.getCompletePosition(args), source.getCompletePosition(args)];
  assert.deepEqual(await Promise.all(both), [-1, 2]);
  assert.deepEqual((await source.gather()).items, list.items);
  assert.deepEqual(sourceOptions, { minManualCompleteLength: 0, isVolatile: true });
});
