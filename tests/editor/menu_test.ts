import assert from "node:assert/strict";
import { editorTest } from "../support/editor.ts";
import { clear, typeFor, withItems } from "./setup.ts";

const WORDS = ["alpha", "alpine", "also"];
const WRAP = { label: "wrap", snippet: "wrap(\n\t$0\n)", documentation: "Wraps it." };
const ITEMS = [...WORDS, WRAP];

editorTest("the menu follows what is typed, and leaves no trace", async (editor) => {
  await editor.open("a.txt");
  const options = "[&completeopt, &g:completeopt, &shortmess, execute('imap <buffer>')]";
  const before = await editor.eval(options);
  await typeFor(editor, "ial", WORDS);
  assert.equal(await editor.eval("complete_info().selected"), -1);
  await editor.expect("al‸");
  await typeFor(editor, "p", ["alpha", "alpine"]);
  await editor.command("let g:seen = []", "autocmd TextChangedI * call add(g:seen, pumvisible())");
  await typeFor(editor, "<BS>", WORDS);
  assert.ok(!(await editor.eval<number[]>("g:seen")).includes(0), "Backspace made it blink");
  await typeFor(editor, "x", []);
  await editor.type("<Esc>");
  await editor.expect("alx");
  assert.deepEqual(await editor.eval(options), before);

  for (const key of ["<C-E>", "<C-C>", "<C-O>:new<CR><Esc>:quit<CR>", "<Left>"]) {
    await clear(editor);
    await typeFor(editor, "ial", WORDS);
    await editor.type(key);
    await editor.expect("al");
    await editor.eventually(() => editor.menu(), [], key);
    await editor.eventually(() => editor.eval(options), before, key);
  }
}, withItems(ITEMS));

editorTest("only accepting applies an item, and one undo takes it back", async (editor) => {
  await editor.open("a.txt");
  await editor.type("ié😀 wr");
  await editor.accept("wrap");
  await editor.expect("é😀 wrap(\n    ‸\n)");
  await editor.type("<Esc>u");
  await editor.expect("é😀 wr");

  const endings = {
    " ": "wrap ‸",
    "<Esc>": "wra‸p",
    "<C-E>": "wr‸",
    "<CR>": "wrap(\n    ‸\n)",
    "<Plug>(sprig-accept)": "wrap(\n    ‸\n)",
    "<C-V>x41": "wrapA‸",
    "<C-K>e:": "wrapë‸",
    "<C-O>0": "‸wrap",
    "<Left>": "wra‸p",
    "<C-Y>x": "wrap(\n    x‸\n)",
  };
  for (const [keys, text] of Object.entries(endings)) {
    for (const press of ["type", "burst"] as const) {
      await clear(editor);
      await editor.type("iwr");
      await editor.select("wrap");
      await editor[press](keys);
      await editor.expect(text);
    }
  }

  await clear(editor);
  await typeFor(editor, "iw", ["wrap"]);
  await editor.burst("ra<C-N><C-Y>");
  await editor.expect("wrap(\n    ‸\n)");
  await clear(editor);
  await typeFor(editor, "iw", ["wrap"]);
  await editor.type("<Down><CR>");
  await editor.expect("wrap(\n    ‸\n)");
}, withItems(ITEMS));

editorTest("an item is not applied when another plugin takes the menu away", async (editor) => {
  await editor.open("a.txt");
  await editor.type("iwr");
  await editor.select("wrap");
  await editor.command("set completeopt=menuone,noselect");
  await editor.type("<Cmd>call complete(1, [])<CR>!");
  await editor.expect("wrap!‸");
}, withItems(ITEMS, { editors: ["nvim", "vim"] }));

editorTest("keys do what they do without the menu", async (editor) => {
  const cases = [
    ["<CR>x", "al\nx"],
    ["p<CR>x", "alp\nx"],
    ["p<BS><CR>x", "al\nx"],
    ["ph<Esc>o<Esc>.", "alph\n\n"],
    ["ph<BS>i<Esc>.", "alpalpii"],
    ["p y<Esc>u", ""],
    ["<C-W>b", "b"],
    ["<Tab>x", "al\tx"],
    ["<C-R>=1+1<CR>", "al2"],
  ];
  await editor.open("a.txt");
  await editor.command("setlocal noexpandtab");
  for (const [keys, text] of cases) {
    for (const press of ["type", "burst"] as const) {
      await clear(editor);
      await typeFor(editor, "ial", WORDS);
      await editor[press](keys);
      await editor.expect(text);
    }
  }

  await editor.open("b.txt", "alxyz one\n‸");
  await typeFor(editor, "ial", WORDS);
  await editor.type("<C-X><C-L>");
  await editor.expect("alxyz one\nalxyz one‸");
  await typeFor(editor, "<CR>alx", []);
  await editor.type("<C-N>");
  await editor.expect("alxyz one\nalxyz one\nalxyz‸");

  await editor.open("c.txt", "alxyz");
  await typeFor(editor, "qqoal", []);
  await editor.type("<C-N><Esc>q@q");
  await editor.expect("alxyz\nalxyz\nalxyz");
  // Vim itself may record a key that does nothing after Esc.
  assert.match(await editor.eval("keytrans(@q)"), /^oal<C-N><Esc>(<[^<]*>)?$/);

  // In Vim, a key that the driver feeds does not always expand an abbreviation, as a typed one does.
  if (editor.name !== "nvim") return;
  await clear(editor);
  await typeFor(editor, "ial", WORDS);
  await editor.burst("s ");
  await editor.expect("ALS ‸");
}, withItems(ITEMS, { init: ["iabbrev als ALS"] }));

editorTest("the menu stays shut beside another, and opens by hand", async (editor) => {
  await editor.open("a.txt");
  await editor.command("let g:did_coc_loaded = 1");
  await typeFor(editor, "ial", []);
  await typeFor(editor, "<Plug>(sprig-complete)", WORDS);
  await typeFor(editor, "p", ["alpha", "alpine"]);
  await typeFor(editor, " al", []);

  await clear(editor);
  await editor.command("let b:sprig = {'menu': {'auto': v:true}}");
  await typeFor(editor, "ial", WORDS);

  await editor.open("b.txt");
  await editor.command("unlet g:did_coc_loaded", "let g:sprig.menu = {'auto': v:false}");
  await editor.ready();
  await typeFor(editor, "ial", []);
}, withItems(ITEMS));

editorTest(
  "items keep their own start, and show their documentation",
  async (editor) => {
    await editor.open("a.txt");
    await editor.type("ix a.wr");
    await editor.select("wrap");
    await editor.expect("x a.wrap‸");
    const popup = editor.name === "nvim"
      ? "getbufline(get(complete_info(), 'preview_bufnr', -1), 1)"
      : "getbufline(winbufnr(popup_findinfo()), 1)";
    await editor.eventually(() => editor.eval(popup), ["Wraps it."]);
    await editor.type("<C-N><C-Y>");
    await editor.expect("x a.wrong‸");
  },
  withItems([WRAP, { label: "a.wrong", prefix: "a.wr" }], {
    init: ["let g:sprig.completion.default = {c -> c.before =~# 'a.wr$' ? g:items : []}"],
  }),
);

editorTest("a source can hand over to CTRL-X", async (editor) => {
  await editor.open("a.txt", "one two\n‸");
  await editor.type("ion<Plug>(sprig-complete)");
  await editor.expect("one two\none two‸");

  await editor.open("b.txt", "one two\n‸");
  await editor.command("let b:sprig = {'menu': {'auto': v:true}}");
  await editor.ready();
  const options = "[&completeopt, &g:completeopt, &shortmess]";
  const before = await editor.eval(options);
  await typeFor(editor, "ion", ["one two"]);
  await editor.expect("one two\non‸");
  await editor.type("<C-N><C-Y>");
  await editor.expect("one two\none two‸");
  assert.deepEqual(await editor.eval(options), before);
  await editor.type("<CR>o<C-C>");
  assert.deepEqual(await editor.eval(options), before);
}, withItems([{ label: "only", keys: "\x0c" }], { config: { menu: { auto: false } } }));

editorTest("special buffers are left alone", async (editor) => {
  await editor.open("a.txt");
  await typeFor(editor, "q:ial", []);
  await editor.type("<Plug>(sprig-complete)<C-U><Esc>:quit<CR>");
  await editor.command("enew", "setlocal buftype=prompt");
  await typeFor(editor, "ial<Plug>(sprig-complete)", []);
  await editor.expect("% al");
  assert.deepEqual(await editor.messages(), []);
}, withItems(ITEMS));
