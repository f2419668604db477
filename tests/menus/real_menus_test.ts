import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { type Editor, type EditorOptions, editorTest } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";

/** Every menu is set up to select with CTRL-N, accept with CTRL-Y, and cancel with CTRL-E. */
interface Menu extends EditorOptions {
  /** A Vim expression for the rows on show: label, kind and documentation. */
  rows: string;
  start?(editor: Editor): Promise<void>;
}

const SETTLE_MS = 80;

const lua = (code: string) => ["lua << END", code, "END"];

const MENUS: Record<string, Menu> = {
  "nvim-cmp": {
    editors: ["nvim"],
    plugins: [plugin("nvim-cmp")],
    init: lua(`
      local cmp = require("cmp")
      cmp.setup({
        sources = { { name = "sprig" } },
        mapping = cmp.mapping.preset.insert({ ["<C-G>"] = cmp.mapping.complete() }),
      })
      function Items()
        return vim.tbl_map(function(e) return e.completion_item end, cmp.visible() and cmp.get_entries() or {})
      end`),
    rows: lspRows(),
  },
  "blink.cmp": {
    editors: ["nvim"],
    plugins: [plugin("blink.cmp")],
    init: lua(`
      local blink = require("blink.cmp")
      blink.setup({
        fuzzy = { implementation = "lua" },
        keymap = { preset = "default", ["<C-G>"] = { "show" } },
        completion = { list = { selection = { preselect = false } } },
        sources = { default = { "sprig" }, providers = { sprig = { module = "sprig.blink" } } },
      })
      function Items() return blink.is_menu_visible() and blink.get_items() or {} end`),
    rows: lspRows(),
  },
  "ddc.vim": {
    editors: ["nvim", "vim"],
    plugins: ["denops.vim", "ddc.vim", "ddc-ui-native"].map(plugin),
    init: [
      "call ddc#custom#patch_global({'ui': 'native', 'sources': ['sprig'], 'sourceOptions': {'sprig':",
      "  \\ {'matchers': [], 'sorters': [], 'minAutoCompleteLength': 0, 'dup': 'keep'}}})",
      "call ddc#enable()",
      "set completeopt=menuone,noselect,popup",
      "inoremap <C-G> <Cmd>call ddc#map#manual_complete()<CR>",
    ],
    start: (editor) => editor.until("exists('#ddc#TextChangedI')"),
    rows: "pumvisible() ? map(complete_info().items, {_, i -> [i.abbr, i.kind, i.info]}) : []",
  },
};

function lspRows(): string {
  return `luaeval('vim.tbl_map(function(i) return { i.label, vim.lsp.protocol.CompletionItemKind[i.kind],
    i.documentation and i.documentation.value or "" } end, Items())')`.replace("\n", "");
}

for (const [name, menu] of Object.entries(MENUS)) {
  const rows = (editor: Editor) => editor.eval<string[][]>(menu.rows);
  const labels = async (editor: Editor) => (await rows(editor)).map(([label]) => label);
  const shows = (editor: Editor, ...expected: string[]) =>
    editor.eventually(() => labels(editor), expected);

  /** Moves to `label` once the menu has the answer to the last key. */
  const select = async (editor: Editor, label: string) => {
    await editor.until("sprig#complete#is_idle()");
    await editor.eventually(async () => (await labels(editor)).includes(label), true, label);
    // These menus show a list and a selection on timers of their own, and tell nobody when.
    await delay(SETTLE_MS);
    for (let left = (await labels(editor)).indexOf(label); left >= 0; left--) {
      await editor.type("<C-N>");
      await delay(SETTLE_MS);
    }
  };

  const test = (title: string, body: (editor: Editor) => Promise<void>) =>
    editorTest(`${name} ${title}`, async (editor) => {
      await menu.start?.(editor);
      await body(editor);
      assert.deepEqual(await editor.messages(), []);
    }, {
      ...menu,
      config: { module: join(import.meta.dirname!, "items.ts") },
      init: [
        ...menu.init!,
        "imap <C-L> <Plug>(sprig-jump-next)",
        "smap <C-L> <Plug>(sprig-jump-next)",
      ],
    });

  test("shows sprig's items, in sprig's order", async (editor) => {
    await editor.open("a.txt", "äbapple\n‸");
    await editor.type("iäb");
    await shows(editor, "äbzebra", "äbcall", "äb", "other", "äbapple");
    const [plain, snippet] = await rows(editor);
    assert.deepEqual(plain, ["äbzebra", "Text", "Striped."]);
    assert.equal(snippet[1], "Snippet");
    assert.match(snippet[2], /call\(één, two\)/);
    await editor.type("z");
    await shows(editor);

    await editor.type(" q");
    await shows(editor, "quiet", "quick");

    await editor.type(" m<C-G>");
    await shows(editor, "manual");
  });

  test("inserts a word, and a snippet with tab stops", async (editor) => {
    await editor.open("a.txt", "😀\té ‸ ü");
    await editor.type("iäb");
    await select(editor, "äbzebra");
    await editor.type("<C-Y>");
    await editor.expect("😀\té äbzebra‸ ü");
    await editor.type("<Esc>u");
    assert.doesNotMatch(await editor.text(), /zebra/);

    await editor.open("b.txt", "😀\té ‸ ü");
    await editor.type("iäb");
    await select(editor, "äbcall");
    await editor.type("<C-Y>");
    await editor.until("mode() ==# 's'");
    await editor.type("1<C-L>");
    await editor.until("mode() ==# 's'");
    await editor.type("2<C-L>");
    await editor.expect("😀\té call(1, 2) 1‸ ü");
  });

  test("expands a postfix snippet, which cancelling or one undo takes back", async (editor) => {
    const [head, typed] = ['def f():\n    ("é😀" +\n        ', "rows).if"];
    await editor.open("a.py", `${head}‸`);
    await editor.type(`A${typed}`);
    await select(editor, "if");
    await editor.type("<C-N>");
    await delay(SETTLE_MS);
    await editor.type("<C-E>");
    await editor.expect(`${head}${typed}‸`);

    await editor.open("b.py", 'def f():\n    x = "😀"‸');
    await editor.type("orows['é'].if");
    await select(editor, "if");
    await editor.type("<C-Y>");
    await editor.expect(`def f():\n    x = "😀"\n    if rows['é']:\n        ‸`);
    await editor.type("<Esc>u");
    await editor.expect(`def f():\n    x = "😀"\n    rows['é'].if`);

    await editor.open("c.py", "‸");
    await editor.type("irows.i");
    await select(editor, "if");
    await editor.type(" ");
    await editor.expect("rows.if ‸");
  });

  test("adds a mark, and runs an action that spans lines", async (editor) => {
    await editor.open("a.c", "int f(int x) {\n    ‸\n}");
    await editor.type("Areturn x");
    await select(editor, ";");
    await editor.type("<C-Y>");
    await editor.expect("int f(int x) {\n    return x;‸\n}");

    const split = 'axes = [\n    "é",\n    pi‸tch,\n]';
    await editor.open("a.py", split);
    await editor.type("i<C-G>");
    await select(editor, "join");
    await editor.expect(split);
    await editor.type("<C-Y>");
    await editor.expect('axes = ["é", pitch]');
    await editor.type("<Esc>u");
    await editor.expect(split.replace("‸", ""));
  });
}
