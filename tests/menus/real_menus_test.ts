import assert from "node:assert/strict";
import { join } from "node:path";
import process from "node:process";
import { setTimeout as delay } from "node:timers/promises";
import { PATIENCE_MS } from "../../denops/sprig/grammars/store.ts";
import { backendPid } from "../editor/setup.ts";
import { isolated, JSON_WASM, registry } from "../grammars/support.ts";
import { type Editor, type EditorOptions, editorTest, keysOf, literal } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";
import { scratch } from "../support/scratch.ts";

/** Every menu is set up to select with CTRL-N, accept with CTRL-Y, and cancel with CTRL-E. */
interface Menu extends EditorOptions {
  /** A Vim expression for the rows on show: label, kind and documentation. */
  rows: string;
  start?(editor: Editor): Promise<void>;
  /** For a menu in another process: takes as long as its work on a key, however busy the machine. */
  lap?(editor: Editor): Promise<void>;
}

/** These menus work on timers of their own, and mishandle a key that comes before those end. */
const QUIET_MS = 60;
const COUNT_EVENTS = [
  "let g:events = 0",
  "autocmd TextChangedI,TextChangedP,CompleteChanged,CompleteDone * let g:events += 1",
];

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
    async lap(editor) {
      for (let trips = 0; trips < 12; trips++) await editor.call("ddc#visible");
    },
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

  /** Presses each key once the menu has come to rest after the one before. */
  const type = async (editor: Editor, keys: string) => {
    for (const key of keysOf(keys)) {
      await editor.burst(key);
      await editor.eventually(async () => {
        await editor.until("sprig#complete#is_idle()");
        const before = await editor.eval("g:events");
        await menu.lap?.(editor);
        await delay(QUIET_MS);
        return await editor.eval(`g:events == ${before} && sprig#complete#is_idle()`);
      }, 1);
    }
  };

  /** Moves to `label` once the menu has it. */
  const select = async (editor: Editor, label: string) => {
    await editor.eventually(async () => (await labels(editor)).includes(label), true, label);
    await type(editor, "<C-N>".repeat((await labels(editor)).indexOf(label) + 1));
  };

  const test = (title: string, body: (editor: Editor) => Promise<void>, config = {}) =>
    editorTest(`${name} ${title}`, async (editor) => {
      await menu.start?.(editor);
      await body(editor);
      assert.deepEqual(await editor.messages(), []);
    }, {
      ...menu,
      config: { module: join(import.meta.dirname!, "items.ts"), ...config },
      init: [
        ...menu.init!,
        ...COUNT_EVENTS,
        "imap <C-L> <Plug>(sprig-jump-next)",
        "smap <C-L> <Plug>(sprig-jump-next)",
      ],
    });

  test("shows sprig's items, in sprig's order", async (editor) => {
    await editor.open("a.txt", "äbapple\n‸");
    await type(editor, "iäb");
    await shows(editor, "äbzebra", "äbcall", "äb", "other", "äbapple");
    const [plain, snippet] = await rows(editor);
    assert.deepEqual(plain, ["äbzebra", "Text", "Striped."]);
    assert.equal(snippet[1], "Snippet");
    assert.match(snippet[2], /call\(één, two\)/);
    await type(editor, "z");
    await shows(editor);

    await type(editor, " q");
    await shows(editor, "quiet", "quick");
    // A list that came in two parts is not kept for the next key.
    await type(editor, "u");
    await shows(editor, "queue");

    await type(editor, " m<C-G>");
    await shows(editor, "manual");
  });

  test("shows the items once a backend that was not ready answers", async (editor) => {
    await editor.open("a.py", "‸");
    const pid = await backendPid(editor);
    process.kill(pid, "SIGSTOP");
    // The dot alone has no items here.
    for (const key of "i1.fori") await editor.burst(key).then(() => delay(QUIET_MS));
    process.kill(pid, "SIGCONT");
    await shows(editor, "fori");
  }, { host: "stdio" });

  test("shows the items once a slow grammar has come", async (editor) => {
    using work = scratch();
    await using npm = await registry({ "demo@1.0.0": { "a.wasm": JSON_WASM } });
    const { promise: released, resolve: release } = Promise.withResolvers<void>();
    const { env } = await isolated(work, npm);
    npm.send = (response, archive) => released.then(() => response.end(archive));
    try {
      await editor.command(
        ...Object.entries(env).map(([key, value]) => `let $${key} = ${literal(value)}`),
      );
      await editor.open("a.none", "‸", { wait: false });
      await editor.command("set filetype=demo");
      await editor.said("demo: downloading");
      await delay(PATIENCE_MS);
      await editor.type("iw");
      await shows(editor, "without");
    } finally {
      release();
    }
    await shows(editor, "with_demo", "without");
    await editor.command("messages clear");
  }, {
    host: "stdio",
    grammars: { languages: { demo: { package: "demo", version: "1.0.0", file: "a.wasm" } } },
  });

  test("inserts a word, and a snippet with tab stops", async (editor) => {
    await editor.open("a.txt", "😀\té ‸ ü");
    await type(editor, "iäb");
    await select(editor, "äbzebra");
    await type(editor, "<C-Y>");
    await editor.expect("😀\té äbzebra‸ ü");
    await type(editor, "<Esc>u");
    assert.doesNotMatch(await editor.text(), /zebra/);

    await editor.open("b.txt", "😀\té ‸ ü");
    await type(editor, "iäb");
    await select(editor, "äbcall");
    await type(editor, "<C-Y>");
    await editor.until("mode() ==# 's'");
    await type(editor, "1<C-L>");
    await editor.until("mode() ==# 's'");
    await type(editor, "2<C-L>");
    await editor.expect("😀\té call(1, 2) 1‸ ü");
  });

  test("expands a postfix snippet, which cancelling or one undo takes back", async (editor) => {
    const [head, typed] = ['def f():\n    ("é😀" +\n        ', "rows).if"];
    await editor.open("a.py", `${head}‸`);
    await type(editor, `A${typed}`);
    await select(editor, "if");
    await type(editor, "<C-N>");
    await type(editor, "<C-E>");
    await editor.expect(`${head}${typed}‸`);

    await editor.open("b.py", 'def f():\n    x = "😀"‸');
    await type(editor, "orows['é'].if");
    await select(editor, "if");
    await type(editor, "<C-Y>");
    await editor.expect(`def f():\n    x = "😀"\n    if rows['é']:\n        ‸`);
    await type(editor, "<Esc>u");
    await editor.expect(`def f():\n    x = "😀"\n    rows['é'].if`);

    await editor.open("c.py", "‸");
    await type(editor, "irows.i");
    await select(editor, "if");
    await type(editor, " ");
    await editor.expect("rows.if ‸");
  });

  test("adds a mark, and runs an action that spans lines", async (editor) => {
    await editor.open("a.c", "int f(int x) {\n    ‸\n}");
    await type(editor, "Areturn x");
    await select(editor, ";");
    await type(editor, "<C-Y>");
    await editor.expect("int f(int x) {\n    return x;‸\n}");

    const split = 'axes = [\n    "é",\n    pi‸tch,\n]';
    await editor.open("a.py", split);
    await type(editor, "i<C-G>");
    await select(editor, "join");
    await editor.expect(split);
    await type(editor, "<C-Y>");
    await editor.expect('axes = ["é", pitch]');
    await type(editor, "<Esc>u");
    await editor.expect(split.replace("‸", ""));
  });
}
