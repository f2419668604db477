/** Templates in real editors: imports, the user's functions, and a language server's types. */

import { besideServer, serverReady, settledRows } from "../../bench/menu/servers.ts";
import { example } from "../support/docs.ts";
import { editorTest } from "../support/editor.ts";

const lua = (title: string) => ["lua << EOF", example("postfix.md", title), "EOF"];

editorTest("a template and its import are one undo step", async (editor) => {
  await editor.open("a.go", "package p\n\nfunc f() {\n\tg()‸\n}");
  await editor.type("A.print");
  await editor.accept("print");
  await editor.expect('package p\n\nimport "fmt"\n\nfunc f() {\n\tfmt.Println(g())‸\n}');
  await editor.type("<Esc>u");
  await editor.expect("package p\n\nfunc f() {\n\tg().print\n}");
}, { editors: ["nvim", "vim"] });

editorTest("templates in Lua, as the docs give them", async (editor) => {
  await editor.open("a.py", "x = é.f(1)‸");
  await editor.type("A.callee");
  await editor.accept("callee");
  await editor.expect("x = (é.f)‸");

  await editor.lua(example("postfix.md", "-- Variants in Lua"));
  await editor.open("A.java", "class A { void f(int[] a) {\nint b = a‸\n} }");
  await editor.type("A.first");
  await editor.accept("first");
  await editor.expect("class A { void f(int[] a) {\nint b = a[0]‸\n} }");
}, { editors: ["nvim"], init: lua("-- Functions in Lua") });

editorTest("a matcher and a body in Vim script", async (editor) => {
  await editor.open("a.py", "x = f(1)‸");
  await editor.type("A.kind");
  await editor.accept("kind");
  await editor.expect("x = call(f(1))‸");
}, {
  editors: ["vim90"],
  init: [
    "let g:sprig = {'postfix': {'templates': {'python': {'kind': {" +
    "'receiver': {node -> node.type ==# 'call'}, " +
    "'body': {captures -> captures.receiver.type . '($receiver)'}}}}}}",
  ],
});

/** A server that answers a hover only when the test says so. */
const SERVER = `lua << EOF
_G.hovers = {}
local function request(method, _, reply)
  if method == "textDocument/hover" then
    table.insert(hovers, function()
      reply(nil, { contents = "const ages: Map<string, number>" })
    end)
  else
    local capabilities = { hoverProvider = true, completionProvider = {} }
    vim.schedule(function()
      reply(nil, method == "initialize" and { capabilities = capabilities } or {})
    end)
  end
  return true
end
local function nothing() end
vim.lsp.config.server = {
  root_dir = vim.uv.cwd(),
  cmd = function()
    return { request = request, notify = nothing, is_closing = nothing, terminate = nothing }
  end,
}
EOF`;

const IS_OPEN = {
  builtin: "vim.fn.pumvisible() == 1",
  cmp: 'require("cmp").visible()',
  blink: 'require("blink.cmp").is_menu_visible()',
};
const ACCEPT = { builtin: "<Plug>(sprig-accept)", cmp: "<CR>", blink: "<CR>" };

for (const menu of ["builtin", "cmp", "blink"] as const) {
  const { init, ignore: _, ...options } = besideServer(menu, "typescript", true);
  editorTest(
    `${menu}: the menu opens before the server's type comes, and then follows it`,
    async (editor) => {
      await editor.open("a.ts", "const n = ages‸");
      await serverReady(editor);
      await editor.type("A.len");
      await editor.until(`luaeval('#hovers > 0 and ${IS_OPEN[menu]}')`);
      await editor.lua("for _, answer in ipairs(hovers) do answer() end");
      await editor.until("sprig#complete#is_idle()");
      await settledRows(editor);
      await editor.type(ACCEPT[menu]);
      await editor.expect("const n = ages.size");
    },
    { ...options, init: [...init!, SERVER] },
  );
}
