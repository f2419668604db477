/** The sources that ask the editor, in real editors. */

import assert from "node:assert/strict";
import { ROOT, which } from "../../scripts/shell.ts";
import { type Editor, editorTest, literal } from "../support/editor.ts";
import { everywhere } from "../support/engine.ts";
import { plugin } from "../support/plugins.ts";

const JUMP = "<Plug>(sprig-jump-next)";
const use = (editor: Editor, pipeline: unknown) =>
  editor.command(`let b:sprig = ${literal(everywhere(pipeline))}`);

editorTest("tags, path, omnifunc, snippets and ins_completion", async (editor) => {
  await editor.write("tags", 'render\ta.c\t1;"\tf\n');
  await editor.write("my lib/notes.txt", "");
  await editor.write(
    "s/all.json",
    '{"a": {"prefix": "todo", "body": "$LINE_COMMENT $RELATIVE_FILEPATH"}}',
  );
  const cases = [
    ["defaults.tags", "re", "render", "render"],
    [["path", { roots: ["my lib"] }], "no", "notes.txt", "notes.txt"],
    [["snippets", { paths: [`${editor.folder}/s`] }], "to", "todo", "# a.py"],
    ["defaults.omnifunc", "é.", "one", "é.one"],
    ["defaults.omnifunc", "é.tw", "Two", "é.two[é.]"],
  ] as const;
  await editor.command(
    "let g:Omni = {start, base -> start ? match(getline('.'), '\\w*$') : ['one', " +
      "{'word': 'two[' . getline('.') . ']', 'abbr': 'Two', 'user_data': function('len')}]}",
  );
  for (const [pipeline, keys, label, text] of cases) {
    await editor.open("a.py");
    await editor.command("setlocal omnifunc={a,b->g:Omni(a,b)}");
    await use(editor, pipeline);
    await editor.type(`i${keys}`);
    await editor.accept(label);
    await editor.expect(`${text}‸`);
  }

  await editor.open("a.txt", "alpha beta\nalpine\n‸");
  await use(editor, ["ins_completion", "<C-L>"]);
  await editor.type("ial");
  await editor.eventually(async () => (await editor.menu()).sort(), ["alpha beta", "alpine"]);
  await editor.type("ph");
  await editor.expect("alpha beta\nalpine\nalph‸");
  assert.deepEqual(await editor.messages(), []);
});

editorTest("lsp resolves, runs commands, and leaves a silent server behind", async (editor) => {
  await editor.open("a.txt", "top\n‸\nend");
  await editor.command(`luafile ${ROOT}/tests/sources/server.lua`);
  await editor.until("luaeval('#vim.lsp.get_clients() == 2')");
  await editor.type("ia,");
  await editor.until("sprig#complete#is_idle()");
  assert.deepEqual(await editor.menu(), []);
  await editor.type(":");
  await editor.select("fetch");
  await editor.until("getbufline(get(complete_info(), 'preview_bufnr'), 1) == ['Gets it.']");
  await editor.type("<C-Y>");
  await editor.expect("import é\ntop\na,:fetch(url,\n    body)\nbelow\nend");
  await editor.type(`1${JUMP}2`);
  await editor.expect("import é\ntop\na,:fetch(1,\n    2‸)\nbelow\nend");
  assert.deepEqual(await editor.lua("return { commands, cancelled > 0 }"), [["note"], true]);
}, { editors: ["nvim"], config: everywhere(["pipeline", ["lsp", { timeout: 100 }], "prefix"]) });

editorTest("snippets expands LuaSnip's own", async (editor) => {
  await editor.lua(`
    local ls = require("luasnip")
    local computed = ls.function_node(function() return "computed " end)
    ls.add_snippets("text", {
      ls.snippet("#stamp", { computed, ls.insert_node(1, "name"), ls.text_node(";") }),
      ls.snippet({ trig = "#secret", hidden = true }, ls.text_node("")),
      ls.snippet({ trig = "#shy", show_condition = function() return false end }, ls.text_node("")),
    })`);
  await editor.open("a.txt");
  await editor.type("ié #s");
  await editor.eventually(() => editor.menu(), ["#stamp"]);
  await editor.accept("#stamp");
  await editor.expect("é computed name;");
  await editor.type("x");
  await editor.expect("é computed x‸;");
  // LuaSnip leaves this behind when it opens folds.
  await editor.command("let v:errmsg = substitute(v:errmsg, '^E490:.*', '', '')");
}, { editors: ["nvim"], config: everywhere("defaults.snippets"), plugins: [plugin("LuaSnip")] });

const C = "struct point { int width; };\nint scale(int by, int at);\nvoid f(struct point *p) {\n";
const clangd = { ignore: !which("clangd") };

/** Until clangd has parsed the file, it only guesses from its words. */
async function completeWith(editor: Editor, keys: string, label: RegExp) {
  await editor.type(keys);
  await editor.eventually(async () => {
    await editor.type("<Plug>(sprig-complete)");
    await editor.until("sprig#complete#is_idle()");
    return (await editor.menu()).some((each) => label.test(each));
  }, true);
  await editor.accept((await editor.menu()).find((each) => label.test(each))!);
}

editorTest("lsp works with clangd", async (editor) => {
  await editor.write("shapes.h", "#pragma once\nint circle_area(int radius);\n");
  const other = await editor.write("b.c", '#include "shapes.h"\n');
  await editor.open("a.c", `${C}    "é😀", ‸;\n}`);
  await editor.lua(`
    local config = { name = "clangd", cmd = { "clangd", "--log=error" }, root_dir = vim.fn.getcwd() }
    local other = vim.fn.bufadd(${JSON.stringify(other)})
    vim.fn.bufload(other)
    vim.bo[other].filetype = "c"
    vim.lsp.start(config)
    vim.lsp.start(config, { bufnr = other })`);
  await completeWith(editor, "isca", /^scale\(/);
  await editor.type(`1${JUMP}`);
  await completeWith(editor, "p->wi", /^width$/);
  await editor.expect(`${C}    "é😀", scale(1, p->width‸);\n}`);
  await completeWith(editor, "<Esc>ocircle", /circle_area\(/);
  await editor.type("2");
  await editor.expect(
    `#include "shapes.h"\n${C}    "é😀", scale(1, p->width);\n    circle_area(2‸)\n}`,
  );
}, { ...clangd, editors: ["nvim"], config: everywhere("defaults.lsp") });

for (
  const [name, init] of Object.entries({
    "vim-lsp": [
      "autocmd User lsp_setup call lsp#register_server({'name': 'clangd', 'cmd': ['clangd'], 'allowlist': ['c']})",
      "autocmd FileType c setlocal omnifunc=lsp#complete",
    ],
    ale: [
      "let g:ale_linters = {'c': ['clangd']}",
      "autocmd FileType c setlocal omnifunc=ale#completion#OmniFunc",
    ],
  })
) {
  editorTest(`omnifunc reaches clangd through ${name}`, async (editor) => {
    await editor.write("Makefile", "");
    await editor.open("a.c", `${C}    ‸;\n}`);
    await completeWith(editor, "ip->wi", /^width$/);
    await editor.expect(`${C}    p->width‸;\n}`);
  }, {
    ...clangd,
    editors: ["vim"],
    config: everywhere("defaults.omnifunc"),
    plugins: [plugin(name)],
    init,
  });
}
