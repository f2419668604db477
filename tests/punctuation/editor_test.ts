import assert from "node:assert/strict";
import { join } from "node:path";
import { backendPid } from "../editor/setup.ts";
import { type Editor, editorTest } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";

const config = { punctuation: { on_enter: true, on_space: true } };
const c = (body: string) => `void f(void) {\n    ${body.replaceAll("\n", "\n    ")}\n}`;

/** Opens a file, presses the keys one by one and then all at once, and expects the same of both. */
async function check(editor: Editor, name: string, text: string, keys: string, expected: string) {
  for (const press of ["type", "burst"] as const) {
    await editor.open(name, text);
    await editor[press](keys);
    await editor.expect(expected);
  }
}

editorTest("Enter and Space add marks, and take them back", async (editor) => {
  await check(editor, "a.c", c("‸z = 3"), "A<CR>g()<CR>", c("z = 3;\ng();\n‸"));
  await check(editor, "a.c", c("‸z = a"), "A<CR>.b<CR>", c("z = a\n    .b;\n‸"));
  await check(editor, "a.c", c("‸z = a"), "A<CR>;g", c("z = a;\ng‸"));
  await check(editor, "a.c", c("‸z = a"), "A<CR><BS>", c("z = a\n    ‸"));
  await check(editor, "a.c", c("‸z = a /* é */"), "A<CR>", c("z = a; /* é */\n‸"));
  await check(
    editor,
    "a.py",
    "‸",
    "iif a<CR>b 1<CR>else<CR>b += 2",
    "if a:\n    b = 1\nelse:\n    b += 2‸",
  );
  await check(editor, "a.py", "‸", "ia <BS><BS>b = 1", "ab = 1‸");
  await check(editor, "a.json", "[\n    ‸1\n]", "A<CR>2", "[\n    1,\n    2‸\n]");
  assert.equal(await editor.call("maparg", "<BS>", "i"), "");
}, { config });

editorTest("macros and . repeat the marks, and a paste gets none", async (editor) => {
  await editor.open("a.c", c("‸g();"));
  await editor.type("qqoint a 1<CR>h()<CR>.b<Esc>q");
  const once = "\nint a = 1;\nh()\n    .b";
  await editor.expect(c("g();" + once));
  for (const again of [".", "@q"]) {
    await editor.open("a.c", c("‸g();"));
    await editor.type(again);
    await editor.expect(c("g();" + once));
    await editor.type("u");
    await editor.expect(c("g();"));
  }

  await editor.open("a.py", "‸");
  await editor.call("setreg", "a", "if a\nb ");
  await editor.command("setlocal indentexpr= noautoindent");
  await editor.type("i<C-R>a");
  await editor.expect("if a\nb ‸");
  await editor.type("<CR>");
  if (editor.name === "nvim") await editor.call("nvim_paste", "if c\nd ", true, -1);
  else {
    await editor.command('let &t_PE = "\\e[201~"');
    await editor.burst("<PasteStart>if c<CR>d <Esc>[201~");
  }
  await editor.expect("if a\nb \nif c\nd ‸");
}, { config });

const all = { punctuation: true };

editorTest("Esc adds the mark of a statement that was just typed", async (editor) => {
  await check(editor, "a.c", c("‸g();"), "oh(1)<Esc>", c("g();\nh(1‸);"));
  await editor.type(".");
  await editor.expect(c("g();\nh(1);\nh(1);"));
  await editor.type("uu");
  await editor.expect(c("g();"));
  await check(editor, "a.c", c("‸g();"), "oa = b<Esc>o+ c<Esc>", c("g();\na = b\n+ c;"));
  await check(editor, "a.c", c("‸g();"), "oa = b<Esc>A.c<Esc>", c("g();\na = b.c;"));
  await check(editor, "a.json", "[\n    ‸1,\n]", "o2<Esc>o3<Esc>", "[\n    1,\n    2,\n    3\n]");

  for (
    const keys of [
      "A<Esc>",
      "A<BS><Esc>",
      "A;<BS><Esc>",
      "ix<Esc>x",
      "A2<C-C>x",
      "A2<C-O>:<Esc><BS><Esc>",
    ]
  ) {
    const text = keys === "A<BS><Esc>" ? "‸a = 1;" : "‸a = 1";
    await editor.open("a.c", c(text));
    await editor.burst(keys);
    await editor.expect(c("a = 1"));
  }
  await editor.open("a.c", c("‸a = 1\nb = 2"));
  await editor.burst("A0<Down><Esc>");
  await editor.expect(c("a = 10\nb = 2"));
}, { config: { punctuation: { on_leave: true } } });

editorTest("with a count, Esc adds the mark to every copy", async (editor) => {
  await check(editor, "a.c", c("‸g();"), "3oh(1)<Esc>", c("g();\nh(1);\nh(1);\nh(1‸);"));
  await editor.type("u");
  await editor.expect(c("g();"));
  await editor.type("2.");
  await editor.expect(c("g();\nh(1);\nh(1);"));
  const noted = "int é = 1; /* a */\n";
  await check(editor, "a.c", c("‸g();"), "2Oint é = 1 /* a */<Esc>", c(`${noted}${noted}g();`));
  await check(editor, "a.c", c("‸g();"), "2oa()<CR>b()<Esc>", c("g();\na();\nb();\na();\nb();"));
  await check(editor, "a.c", c("‸g();"), "2oif (a)<Esc>", c("g();\nif (a)\n    if (a)"));
  await check(editor, "a.py", "‸", "2oh()<Esc>", "\nh()\nh()");
  await check(editor, "a.json", "[\n    ‸1,\n]", "2o2<Esc>", "[\n    1,\n    2,\n    2\n]");
}, { config: all });

editorTest("a table refines a `true` in an earlier layer", async (editor) => {
  const switchedOn = async () => {
    await editor.ready();
    const settings = await editor.eval<object>("b:_sprig.settings.punctuation");
    return Object.entries(settings).filter(([, isOn]) => isOn).map(([key]) => key).sort();
  };
  await editor.open("a.c");
  await editor.lua('require("sprig").setup({ punctuation = { on_leave = false } })');
  assert.deepEqual(await switchedOn(), ["close_blocks", "on_enter", "on_semicolon"]);
  await editor.command("let b:sprig = {'punctuation': {'on_space': 1, 'on_enter': {'go': 0}}}");
  assert.deepEqual(await switchedOn(), ["close_blocks", "on_enter", "on_semicolon", "on_space"]);
  await editor.command("set filetype=json", "let b:sprig.punctuation = {'on_enter': {'json': 0}}");
  assert.deepEqual(await switchedOn(), ["close_blocks", "on_semicolon"]);
  await editor.command("let b:sprig.punctuation = v:false");
  assert.deepEqual(await switchedOn(), []);
}, { config: all, editors: ["nvim"] });

editorTest("a semicolon goes past the brackets, and Backspace puts it back", async (editor) => {
  await check(editor, "a.c", c("g(a‸)"), "i;", c("g(a);‸"));
  await check(editor, "a.c", c("g(h(a‸));"), "i;", c("g(h(a));‸"));
  await check(editor, "a.c", c("g(a‸)"), "i;<BS>", c("g(a;‸)"));
  await check(editor, "a.c", c("g(h(a‸));"), "i;<BS>", c("g(h(a;‸));"));
  await check(editor, "a.c", c("for (i = 0‸)"), "i;", c("for (i = 0;‸)"));
  await check(editor, "a.c", c("g(‸)\ng(h())"), "ia;<Esc>j0f).", c("g(a);\ng(h(a));"));
}, { config: { punctuation: { on_semicolon: true } } });

editorTest("Enter closes a block, also under . and in a macro", async (editor) => {
  const block = "if a then\n    b()\nend";
  await check(editor, "a.lua", "‸c()", "qqoif a then<CR>b()<Esc>q", `c()\n${block}`);
  for (const again of [".", "@q"]) {
    await editor.type(`G${again}`);
    await editor.expect(`c()\n${block}\n${block}`);
    await editor.type("u");
    await editor.expect(`c()\n${block}`);
  }
  await check(editor, "a.lua", "‸", "iif a then<CR><BS>", "if a then\n    ‸");
  await check(editor, "a.lua", "‸", "iif a then<CR>b()<CR>end<Esc>", block);
  await check(editor, "a.lua", "f(function()‸)", "i<CR>b()", "f(function()\n    b()‸\nend)");
  await check(
    editor,
    "a.lua",
    "t = {\n    ‸a,\n}",
    "of = function()<CR>b()<Esc>u.",
    "t = {\n    a,\n    f = function()\n        b()\n    end\n}",
  );
  await check(editor, "a.sh", "‸", "iif a; then<CR>b", "if a; then\n    b‸\nfi");
}, { config: { punctuation: { close_blocks: true } } });

editorTest("an insertion into a Visual block is left as typed", async (editor) => {
  await check(editor, "a.c", c("g(‸)\nh()"), "<C-V>jIa<Esc>", c("g(a)\nh(a)"));
  await check(editor, "a.c", c("g(‸)\nh()"), "<C-V>jI;<Esc>", c("g(;)\nh(;)"));
}, { config: all });

editorTest("the closer gets its mark from a plugin that opens a line above it", async (editor) => {
  await check(editor, "a.c", "‸", "istruct s {<CR>int a<Esc>", "struct s {\n    int a;\n};");
  await check(
    editor,
    "a.c",
    "‸",
    "istruct s {<CR>int a<Esc>jA b<Esc>",
    "struct s {\n    int a;\n} b;",
  );
}, {
  config: all,
  init: [
    "inoremap { {}<C-G>U<Left>",
    `inoremap <expr> <CR> getline('.')[col('.') - 1] == '}' ? "\\<CR>\\<C-O>O" : "\\<CR>"`,
  ],
});

editorTest("CTRL-C stops :global and a macro", async (editor) => {
  const count = 2000;
  await editor.call("setreg", "q", "A\r\x1bj");
  for (const keys of [":g/g/normal @q<CR>", `${count}@q`]) {
    await editor.open("a.c", `‸${"int g\n".repeat(count)}`);
    // The key comes while the editor waits for an answer, where a macro spends most of its time.
    const press = editor.name === "nvim"
      ? `call timer_start(0, {-> nvim_input("\\<C-C>")})`
      : "call system('kill -INT ' . getpid())";
    await editor.command(`autocmd InsertEnter <buffer> if line('.') == 41 | ${press} | endif`);
    await editor.burst(keys);
    const marked = (await editor.text()).split(";").length - 1;
    assert(marked >= 20 && marked < 25, `${keys} marked ${marked} lines`);
    await editor.command("let v:errmsg = ''");
  }
}, { config });

editorTest("Space asks only where a mark can be due", async (editor) => {
  await editor.open("a.c", c("‸g();"));
  await editor.command("profile start profile.log", "profile func sprig#rpc#call");
  await editor.burst('A /* a b */<Esc>oa = b + c;<Esc>og("a b", c);<Esc>ox 1');
  await editor.expect(c('g(); /* a b */\na = b + c;\ng("a b", c);\nx = 1‸'));
  await editor.command("profile stop");
  // For the last space, and for the character that confirms its guess.
  assert.match(await Deno.readTextFile(join(editor.folder, "profile.log")), /Called 2 times/);
}, { config });

editorTest("finish, and the mapping for Enter, need no setting", async (editor) => {
  await check(editor, "a.c", c("‸if (g(a"), "<F2>h(1<F2>", c("if (g(a)) {\n    h(1);‸\n}"));
  await check(
    editor,
    "a.c",
    c("‸g()"),
    "A<F3>h()<CR>",
    "void f(void) {\n    g();\n    h()\n        ‸\n}",
  );
  await editor.open("a.txt", "‸a");
  await editor.type("A<F2>");
  await editor.said("no punctuation rules for text");
}, {
  init: [
    "map <F2> <Plug>(sprig-finish)",
    "imap <F2> <Plug>(sprig-finish)",
    "imap <F3> <Plug>(sprig-enter)",
  ],
});

editorTest(
  "other mappings, other filetypes and a silent backend keep their Enter",
  async (editor) => {
    await check(editor, "a.c", c("‸"), "Ag(); nil<CR>", c("g(); NULL;\n‸"));
    await editor.command("let g:taken = 1");
    await check(editor, "a.c", c("‸g()"), "A<CR>", c("g()!‸"));
    await editor.command("let g:taken = 0");
    await check(editor, "a.py", "‸if a", "A<CR>", "if a\n‸");

    await editor.open("a.c", c("‸g()"));
    const pid = await backendPid(editor);
    Deno.kill(pid, "SIGSTOP");
    try {
      await editor.burst("A<CR>;");
      await editor.expect(c("g()\n    ;‸"));
    } finally {
      Deno.kill(pid, "SIGCONT");
    }
    await editor.request("ping");
    await editor.expect(c("g()\n    ;‸"));
  },
  {
    config: { punctuation: { on_enter: ["c"] } },
    init: [
      "iabbrev nil NULL",
      "let g:taken = 0",
      `inoremap <expr> <CR> g:taken ? '!' : "\\<C-]>\\<CR>"`,
    ],
  },
);

editorTest("beside endwise", async (editor) => {
  await check(
    editor,
    "a.lua",
    "‸",
    "iif a then<CR>b {<CR>1<CR>",
    "if a then\n    b = {\n        1,\n        ‸\nend",
  );
}, { config, plugins: [plugin("vim-endwise")] });

editorTest("a closing word is not doubled beside endwise", async (editor) => {
  await check(editor, "a.lua", "‸", "iif a then<CR>b()<Esc>", "if a then\n    b()\nend");
  await check(
    editor,
    "a.rb",
    "‸",
    "idef f<CR>if a<CR>b<Esc>",
    "def f\n    if a\n        b\n    end\nend",
  );
  await check(editor, "a.rb", "‸", "if(a.map do<CR>b<Esc>", "f(a.map do\n    b\nend)");
  await check(editor, "a.vim", "‸", "iif a<CR>echo<Esc>", "if a\n    echo\nendif");
}, {
  config: all,
  plugins: [plugin("vim-endwise")],
  init: ["syntax on", "autocmd FileType * setlocal shiftwidth=4"],
});

editorTest("with nvim-autopairs, no mark or closing word is typed", async (editor) => {
  const rust = "fn f() {\n    let v = match x {\n        1 => g(2),\n    };\n    h(v);\n}";
  await check(editor, "a.rs", "‸", "ifn f() {<CR>let v = match x {<CR>1 => g(2<Esc>joh(v;", rust);
  await check(
    editor,
    "a.js",
    "‸a();",
    "of(() => {<CR>g(<Esc>j0a, 1)<CR>h",
    "a();\nf(() => {\n    g();\n}, 1);\nh‸",
  );
  await check(editor, "a.c", "‸", "istruct s {<CR><BS>", "struct s {\n    ‸\n}");
  await check(editor, "a.lua", "‸", "if(function()<CR>b(<Esc>", "f(function()\n    b()\nend)");
  await check(editor, "a.lua", "‸", "iif a then<CR>b(<Esc>", "if a then\n    b()\nend");
}, {
  config: all,
  editors: ["nvim"],
  plugins: [plugin("nvim-autopairs")],
  init: [
    `lua require("nvim-autopairs").setup()`,
    `lua require("nvim-autopairs").add_rules(require("nvim-autopairs.rules.endwise-lua"))`,
  ],
});

editorTest("beside nvim-autopairs and nvim-cmp", async (editor) => {
  await check(editor, "a.c", c("‸"), "Aif (a) {<CR>g(1)<CR>", c("if (a) {\n    g(1);\n    ‸\n}"));
  await check(editor, "a.c", "‸", "iint f()<CR>{<CR>", "int f()\n{\n    ‸\n}");
  await check(editor, "a.c", c("‸g()"), "A<CR><BS>h(<BS>", c("g()\n    h‸"));

  await editor.open("a.c", "int number;\n" + c("‸"));
  await editor.type("Areturn num");
  await editor.until(`luaeval('require("cmp").visible() or nil')`);
  await editor.type("<C-N><CR>");
  await editor.expect("int number;\n" + c("return number‸"));
  await editor.type("<CR>");
  await editor.expect("int number;\n" + c("return number;\n‸"));
}, {
  config,
  editors: ["nvim"],
  plugins: [plugin("nvim-autopairs"), plugin("nvim-cmp")],
  init: [
    `lua require("nvim-autopairs").setup()`,
    `lua local cmp = require("cmp") cmp.setup({ sources = { { name = "sprig" } }, mapping = cmp.mapping.preset.insert({ ["<CR>"] = cmp.mapping.confirm() }) })`,
  ],
});

editorTest("under denops", async (editor) => {
  await check(editor, "a.c", c("‸z = a"), "A<CR>.b<CR>int n 1", c("z = a\n    .b;\nint n = 1‸"));
  assert.equal(await editor.call("sprig#host#name"), "denops");
}, { config, editors: ["nvim", "vim"], plugins: [plugin("denops.vim")] });
