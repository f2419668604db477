/** `matches()` and `context()`. */

import assert from "node:assert/strict";
import process from "node:process";
import { backendPid } from "../editor/setup.ts";
import { example } from "../support/docs.ts";
import { type Editor, editorTest } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";
import { source } from "./support.ts";

const shown = (firstLine: string) => example("configuration.md", firstLine);
const IN_OPEN = '(call function: (_) @_f arguments: (_) @arguments (#eq? @_f "open"))';

/** Counts the requests for the context in `g:trips`, and gives each all the time that it needs. */
const COUNT_TRIPS = `
  function! Count(method, params, milliseconds, options) abort
    let g:trips += 1
    return sprig#rpc#call(a:method, a:params, 20000, {'wait': 1})
  endfunction
  let g:trips = 0`;

async function countTrips(editor: Editor) {
  // Otherwise the first call would load the original over the copy.
  await editor.call("sprig#context");
  const [path] = await editor.eval<string[]>("globpath(&rtp, 'autoload/sprig.vim', 0, 1)");
  const code = Deno.readTextFileSync(path).replace("sprig#rpc#call(", "Count(");
  await source(editor, "counted/autoload/sprig.vim", code + COUNT_TRIPS);
}

editorTest("they answer for the text as it is, in one round trip a key", async (editor) => {
  await countTrips(editor);
  await editor.open("a.py");
  await editor.command(
    `let g:selectors = ['comment', 'string', '${IN_OPEN}', '(call) @_c', '(no_such_node) @n']`,
    "inoremap <expr> ? join(map(copy(g:selectors), 'sprig#matches(v:val)'), '') . sprig#context().region",
  );
  await editor.burst("iopen(x?");
  await editor.expect("open(x00100code");
  await editor.command("let g:trips = 0");
  // In a long burst, Vim evaluates a mapping before it has inserted the characters typed just ahead.
  for (const keys of [", 'a", "?') #", "?<CR>f'{", "?"]) await editor.burst(keys);
  await editor.expect("open(x00100code, 'a01100string') #10000comment\nf'{00000code");
  assert.equal(await editor.eval("g:trips"), 3);

  await editor.open("b.py", "é = f(ro‸w)");
  const { node, ancestors, keyword, cursor, language } = await editor.call("sprig#context");
  assert.deepEqual([node.text, node.range, keyword, cursor], ["row", [0, 7, 0, 10], "ro", [0, 9]]);
  assert.deepEqual([language, ancestors[1]], ["python", "argument_list"]);
  assert.equal(await editor.call("sprig#matches", "(call"), 0);
  await editor.said('matches("(call"): bad query syntax');
}, { config: { menu: { auto: false } } });

editorTest("with the backend stopped they give a safe answer", async (editor) => {
  await source(editor, "a.vim", shown('" An arrow, except in comments and strings'));
  await editor.open("a.py", "# no‸te");
  await editor.eventually(() => editor.call("sprig#matches", "comment"), 1);
  const pid = await backendPid(editor);
  process.kill(pid, "SIGSTOP");
  await editor.type("A<C-L>");
  await editor.expect("# note->");
  assert.equal(await editor.call("sprig#matches", "comment"), 0);
  process.kill(pid, "SIGCONT");
  await editor.eventually(() => editor.call("sprig#matches", "comment"), 1);
}, { editors: ["nvim", "vim"], config: { menu: { auto: false } } });

for (
  const [menu, plugins, items] of [
    [
      "blink.cmp",
      ["blink.cmp"],
      "require('blink.cmp').is_menu_visible() and require('blink.cmp').get_items()",
    ],
    ["nvim-cmp", ["nvim-cmp", "cmp-buffer"], "require('cmp').get_entries()"],
  ] as const
) {
  editorTest(`they steer the sources of ${menu}`, async (editor) => {
    const labels = () =>
      editor.lua(`return vim.tbl_map(function(item)
        return (item.completion_item or item).label end, ${items} or {})`);
    const recipe = shown(`-- Sources by place in ${menu}`)
      .replace('blink.cmp").setup({', '$& fuzzy = { implementation = "lua" },');
    await source(editor, "a.lua", recipe);
    await editor.open("a.py", "notable = 1\n‸");
    await editor.type("i# nota");
    await editor.eventually(labels, ["notable"]);
    await editor.type("<Esc>ox = nota");
    await editor.eventually(labels, []);
  }, {
    editors: ["nvim"],
    plugins: plugins.map((name) => plugin(name)).concat(
      menu === "nvim-cmp" ? plugin("cmp-buffer/after") : [],
    ),
  });
}
