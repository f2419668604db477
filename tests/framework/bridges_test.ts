/** `sources.cmp` and `sources.blink`, with real sources, in each menu. */

import assert from "node:assert/strict";
import { setTimeout as delay } from "node:timers/promises";
import { example } from "../support/docs.ts";
import { type Editor, editorTest, keysOf } from "../support/editor.ts";
import { everywhere, labels } from "../support/engine.ts";
import { plugin } from "../support/plugins.ts";
import { lua, menuIs, source } from "./support.ts";

const plugins = ["nvim-cmp", "blink.cmp", "cmp-buffer", "cmp-path", "cmp-emoji"]
  .flatMap((name) => name.startsWith("cmp-") ? [name, `${name}/after`] : name).map(plugin);

/** Sources that do what the real ones here do not: add an import on resolve, and execute. */
const SOURCES = `
  local import = { newText = "import é\\n", range = { start = { line = 0, character = 0 }, ["end"] = { line = 0, character = 0 } } }
  require("cmp").register_source("late", {
    get_trigger_characters = function() return { "@" } end,
    complete = function(_, _, done)
      done({ { label = "@fetch", insertText = "@fetch($1)", insertTextFormat = 2, data = print } })
    end,
    resolve = function(_, item, done)
      vim.defer_fn(function() done(vim.tbl_extend("keep", item, { additionalTextEdits = { import } })) end, 5)
    end,
    execute = function(_, item, done)
      vim.g.executed = item.data == print and #item.additionalTextEdits
      done()
    end,
  })
  package.loaded.shouting = { new = function() return {
    get_completions = function(_, _, done) done({ items = { { label = "shout" } } }) end,
    execute = function(_, context, item, done, insert)
      item.textEdit.newText = item.label:upper()
      insert(context, item)
      done()
    end,
  } end }`;

const blink = (enabled: boolean) => `
  require("blink.cmp").setup({
    enabled = function() return ${enabled} end,
    fuzzy = { implementation = "lua" },
    completion = { list = { selection = { preselect = false } } },
    sources = {
      default = { "sprig" },
      providers = {
        sprig = { module = "sprig.blink" },
        shouting = { module = "shouting" },
        snippets = { opts = { search_paths = { vim.fn.getcwd() .. "/snippets" } } },
      },
    },
  })`;

/** Each defines `Labels()`, and selects with CTRL-N and accepts with CTRL-Y. */
const MENUS = {
  "the editor's own menu": `${blink(false)}
    vim.g.sprig = { menu = { auto = true } }
    function Labels()
      return vim.tbl_map(function(item) return item.abbr ~= "" and item.abbr or item.word end, vim.fn.complete_info().items)
    end`,
  "nvim-cmp": `${blink(false)}
    local cmp = require("cmp")
    cmp.setup({ sources = { { name = "sprig" } }, mapping = cmp.mapping.preset.insert() })
    function Labels()
      return vim.tbl_map(function(e) return e.completion_item.label end, cmp.visible() and cmp.get_entries() or {})
    end`,
  "blink.cmp": `${blink(true)}
    function Labels()
      local blink = require("blink.cmp")
      return vim.tbl_map(function(item) return item.label end, blink.is_menu_visible() and blink.get_items() or {})
    end`,
};

/** The menus work on timers of their own, and mishandle a key that comes before those end. */
async function type(editor: Editor, keys: string) {
  for (const key of keysOf(keys)) {
    await editor.burst(key);
    await delay(70);
    await editor.until("sprig#complete#is_idle()");
  }
}

for (const [menu, setup] of Object.entries(MENUS)) {
  editorTest(`other menus' sources work in ${menu}`, async (editor) => {
    await editor.write("data/my-notes.txt", "Some notes.\n");
    await editor.write("data/other.txt", "");
    const snippets = { define: { prefix: "defn", body: "def ${1:name}():" } };
    await editor.write("snippets/python.json", JSON.stringify(snippets));
    for (
      const [from, text, keys, label, expected] of [
        ["cmp('buffer')", "notable = 1\né = ‸ ", "inot", "notable", "notable = 1\né = notable "],
        ["blink('buffer')", "notable = 1\n‸", "inot", "notable", "notable = 1\nnotable"],
        ["cmp('path')", "é = './data‸'", "i/my-", "my-notes.txt", "é = './data/my-notes.txt'"],
        ["blink('path')", "é = './data‸'", "i/my-n", "my-notes.txt", "é = './data/my-notes.txt'"],
        ["cmp('emoji')", "#‸ ", "a:taco", "🌮 :taco:", "# 🌮"],
        ["blink('snippets')", "‸", "ide", "defn", "def name():"],
        ["cmp('late')", "x = 1\n‸", "i@", "@fetch", "import é\nx = 1\n@fetch()"],
        ["blink('shouting')", "x = ‸ + 1", "ish", "shout", "x = SHOUT + 1"],
      ]
    ) {
      await editor.lua(`require("sprig").setup({ completion = {
        python = { "pipeline", require("sprig.sources").${from}, "prefix" } } })`);
      await editor.open("a.py", text);
      await type(editor, keys);
      await editor.eventually(() => editor.lua("return Labels()"), [label], from);
      await type(editor, "<C-N><C-Y>");
      await editor.expect(expected);
    }
    assert.equal(await editor.eval("g:executed"), 1);
    assert.deepEqual(await editor.messages(), []);
  }, { editors: ["nvim"], plugins, init: lua(SOURCES + setup) });
}

editorTest("the manual's recipe works, with documentation on demand", async (editor) => {
  await source(editor, "a.lua", example("configuration.md", "-- Other menus' sources"));
  await editor.write("notes.txt", "Some notes.\n");
  await menuIs(editor, "note = notable = 1 #‸ ", "ano", ["notable"]);
  await menuIs(editor, "x = '‸'", "i:burrito", ["🌯 :burrito:"]);
  await menuIs(editor, "x = '‸'", "i./notes", ["notes.txt"]);
  await editor.select("notes.txt");
  await editor.until(
    "getbufline(get(complete_info(['selected']), 'preview_bufnr', -1), 1, '$') == ['Some notes.']",
  );

  await editor.lua(`require("sprig").setup({ completion = { python = {
    "combine", { "cmp", "sprig" }, { "blink", "nope" } } } })`);
  await menuIs(editor, "‸", "ia", []);
  await editor.said(
    'cmp("sprig") is left out: nvim-cmp has no other source "sprig" (known: buffer',
  );
  await editor.said(
    'blink("nope") is left out: blink.cmp has no other provider "nope" (known: buffer',
  );
}, { editors: ["nvim"], plugins, config: { menu: { auto: true } } });

Deno.test("outside Neovim they say what they need", async () => {
  const messages: string[] = [];
  await labels("", "a‸", { config: everywhere(["cmp", "buffer"]), messages });
  assert.deepEqual(messages, [
    `The source cmp("buffer") is left out: it needs sprig's plugin for Neovim`,
  ]);
});
