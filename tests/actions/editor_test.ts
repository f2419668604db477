import assert from "node:assert/strict";
import { editorTest } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";

const KEYS = [
  "nmap ga <Plug>(sprig-action)",
  "nmap gt <Plug>(sprig-toggle)",
  "nnoremap <expr> gb sprig#action#operator('toggle_boolean')",
];

editorTest("keys, commands and the menu run actions, which repeat and undo", async (editor) => {
  await editor.open("a.py", "é = ‸True\nb = False\nc = True");
  await editor.burst("gbj$.");
  await editor.expect("é = False\nb = Tru‸e\nc = True");
  await editor.type("u");
  await editor.expect("é = False\nb = False\nc = True");

  await editor.open("b.py", "a = ‸[1, 2]\nb = [3, 4]");
  await editor.burst("gt.");
  await editor.expect("a = ‸[1, 2]\nb = [3, 4]");
  await editor.burst(":Sprig split<CR>G$.");
  await editor.expect("a = [\n    1,\n    2,\n]\nb = [\n    3,\n    4,\n]");
  await editor.type("u");
  await editor.expect("a = [\n    1,\n    2,\n]\nb = [3, 4]");

  // The chooser is cancelled, then answered, and `.` makes the same choice.
  await editor.open("c.py", "‸True == a\nTrue == b");
  await editor.burst("ga<Esc>");
  await editor.burst("ga2<CR>j.");
  await editor.expect("True != a\nTrue != b");
  await editor.command("%global/True/Sprig action toggle_boolean");
  await editor.expect("False != a\nFalse != b");
  await editor.burst(":Sprig action cycle_quotes<CR>:Sprig action nope<CR>");
  assert.deepEqual((await editor.messages()).slice(-2), [
    "sprig: nothing here for cycle_quotes",
    'sprig: there is no action "nope"',
  ]);
  assert.deepEqual(await editor.call("getcompletion", "Sprig action cycle_q", "cmdline"), [
    "cycle_quotes",
  ]);

  await editor.open("d.py", "x = ‸True");
  await editor.type("A<Plug>(sprig-complete)");
  await editor.accept("toggle_boolean");
  await editor.expect("x = False‸");

  await editor.open("e.html", '<a ‸class="one two">x</a>\n');
  const firstRow = async () => (await editor.screen()).join("\n").match(/<a .*a>/)?.[0];
  await editor.burst(":Sprig action conceal_string<CR>:call append(0, '')<CR>");
  await editor.eventually(firstRow, '<a class="…">x</a>');
  await editor.burst(".");
  await editor.eventually(firstRow, '<a class="one two">x</a>');
}, { init: KEYS });

editorTest(
  "Vim script actions get the node as data, and run in turn as one change",
  async (editor) => {
    await editor.open("a.py", "é = ‸3");
    await editor.burst("ga");
    await editor.expect("é = 7");
    assert.deepEqual(await editor.eval("g:seen"), ["integer", [0, 5, 0, 6], "python"]);
    await editor.type("u");
    await editor.expect("é = 3");
    assert.deepEqual(await editor.eval("map(sprig#action#list(), 'v:val.name')"), [
      "double",
      "add_one",
    ]);
  },
  {
    editors: ["vim90"],
    init: [
      ...KEYS,
      "let Note = {node, context -> {-> extend(g:, {'seen': [node.type, node.range, context.language]})}}",
      "let Double = {node, context -> {'text': string(node.text * 2), 'callback': g:Note(node, context)}}",
      "let AddOne = {node, _ -> string(node.text + 1)}",
      "let Both = [{'name': 'double', 'run': Double}, {'name': 'Add one', 'run': AddOne}]",
      "let g:sprig = {'actions': {'bindings': {'python': {'integer': {'actions': Both, 'ask': 0}}}}}",
    ],
  },
);

editorTest("Lua writes, lists and chooses actions, and renames by LSP", async (editor) => {
  await editor.lua(`require("sprig").setup({ actions = {
    cycle_case = { lsp_rename = true },
    bindings = { python = { argument_list = { { name = "swap", run = function(node)
      local a, b = node.children[2], node.children[4]
      local helpers = require("sprig.action").helpers
      assert(not helpers.is_multiline(node))
      return { text = helpers.text(b) .. helpers.padded(node.children[3], { [","] = "%s " }) .. a.text, target = { a, b } }
    end } } } },
  } })`);
  await editor.open("a.py", "f‸('é', 2)");
  await editor.lua(`require("sprig").actions()[1].action()`);
  await editor.expect("f(2, 'é')");

  await editor.lua(`vim.ui.select = function(_, _, done) _G.choose = done end`);
  await editor.open("b.py", "‸True == a\nTrue == b");
  await editor.burst("ga");
  await editor.burst("<Cmd>lua choose('', 2)<CR>j.");
  await editor.expect("True != a\nTrue != b");
  await editor.burst("gax<Cmd>lua choose('', 1)<CR>");
  await editor.expect("True != a\nrue != b");
  assert.match((await editor.messages()).at(-1)!, /dropped/);

  await editor.open("c.py", "‸a_b = 1");
  await editor.lua(`require("sprig").action("cycle_case", { backward = true })`);
  await editor.expect("aB = 1");
  await editor.lua(`vim.lsp.start({ name = "mock", cmd = function() return {
    request = function(method, params, reply)
      if method == "textDocument/rename" then vim.g.renamed = params.newName end
      reply(nil, method == "initialize" and { capabilities = { renameProvider = true } } or nil)
      return true, 1
    end,
    notify = function() return true end, is_closing = function() return false end, terminate = function() end,
  } end })`);
  await editor.until("luaeval('vim.lsp.get_clients({ bufnr = 0 })[1] ~= nil')");
  await editor.command("Sprig action cycle_case");
  await editor.eventually(() => editor.eval("get(g:, 'renamed')"), "a_b");
  await editor.expect("aB = 1");
}, { editors: ["nvim"], init: KEYS });

editorTest("`.` repeats an action when vim-repeat has mapped it", async (editor) => {
  await editor.open("a.py", "‸True\nTrue\nTrue");
  await editor.command("runtime autoload/repeat.vim");
  await editor.burst("gbj.j:Sprig action<CR>gg.");
  await editor.expect("True\nFalse\nFalse");
}, { editors: ["vim"], init: KEYS, plugins: [plugin("vim-repeat")] });
