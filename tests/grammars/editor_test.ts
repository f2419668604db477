import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { which } from "../../scripts/shell.ts";
import { type Editor, editorTest, literal } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";
import { startLsp } from "../support/lsp.ts";
import { scratch } from "../support/scratch.ts";
import { isolated, JSON_WASM, registry, TOML_WASM } from "./support.ts";

/** Relative, and so in each editor's own folder. */
const FRESH = { SPRIG_GRAMMAR_DIR: "grammars" };

async function report(editor: Editor): Promise<string> {
  await editor.command("Sprig health");
  await editor.until("search('Query files\\|not running', 'nw')");
  return await editor.text();
}

editorTest("a new user gets completion in Python with no manual step", async (editor) => {
  await editor.open("a.py", "‸", { wait: false });
  await editor.type("irows.if");
  await editor.accept("if");
  await editor.expect("if rows:\n    ‸");
  await editor.said("python: downloading tree-sitter-python@");
  await editor.said("Installed the python grammar.");
  assert(existsSync(join(editor.folder, "grammars", "python.json")));
}, { env: FRESH, editors: ["nvim", "vim90"] });

Deno.test("so does one of the language server", async () => {
  using work = scratch();
  await using client = await startLsp({ grammars: { install_dir: work.path } });
  const { items } = await client.request(
    "textDocument/completion",
    await client.open("python", "rows.if‸"),
  );
  assert.equal(items[0].data.source, "postfix");
  assert.deepEqual(client.messages, ["sprig: Installed the python grammar."]);
});

Deno.test(
  "Pug, which is compiled, gets split and join",
  { ignore: !which("wasm-ld") },
  async () => {
    await using client = await startLsp();
    const after = async (action: string, text: string) =>
      (await client.actions("pug", text, [`refactor.rewrite.${action}`]))[action];
    const joined = 'p\n  a(‸href="x", id="y") text\n';
    const split = await after("split", joined);
    assert.match(split, /^p\n {2}a\(\n {4}href="x",\n {4}id="y",?\n {2}\) text\n$/);
    assert.equal(await after("join", split.replace("href", "‸href")), joined.replace("‸", ""));
  },
);

editorTest("install and update work in the background, and need no restart", async (editor) => {
  using work = scratch();
  await using npm = await registry({
    "demo@1.0.0": { "a.wasm": JSON_WASM },
    "demo@2.0.0": { "a.wasm": TOML_WASM },
  });
  const { env } = await isolated(work, npm);
  const configure = (version: string, more = {}) => {
    const demo = { package: "demo", version, file: "a.wasm" };
    return editor.command(
      `let g:sprig = ${
        literal({ grammars: { auto_install: false, languages: { demo }, ...more } })
      }`,
    );
  };
  const root = async () =>
    (await editor.request<string[]>("inspect", { cursor: [0, 0] })).join("\n");
  await editor.command(
    ...Object.entries(env).map(([name, value]) => `let $${name} = ${literal(value)}`),
  );
  await configure("1.0.0");
  await editor.open("a.txt", "a = 1");
  await editor.command("set filetype=demo");
  await editor.ready();
  await editor.said("The demo grammar is not installed. Run :Sprig install demo.");
  assert.deepEqual(await editor.call("getcompletion", "Sprig install css c", "cmdline"), [
    "c",
    "c_sharp",
    "cpp",
  ]);

  await editor.burst(":Sprig install nope<CR>");
  await editor.said('There is no grammar named "nope"');
  await editor.burst(":Sprig install demo<CR>");
  await editor.type("A2<Esc>");
  await editor.expect("a = 12");
  await editor.said("[1/1] demo: downloading");
  await editor.said("Installed demo.");
  assert.match(await root(), /ERROR/);

  await configure("2.0.0");
  assert.match(await root(), /ERROR/);
  await editor.burst(":Sprig update<CR>");
  await editor.said("Updated demo.");
  assert.match(await root(), /bare_key/);

  npm.online = false;
  await editor.burst(":Sprig install go lua<CR>");
  await editor.said("Cannot download go, lua: the npm registry is unreachable.");
  assert.match(await root(), /bare_key/);
}, { editors: ["nvim", "vim"] });

editorTest("ensure_installed shows its progress with no key pressed", async (editor) => {
  await editor.open("a.json", "{}", { wait: false });
  await editor.said("lua: downloading");
  await editor.said("Installed the lua grammar.");
}, { env: FRESH, editors: ["vim"], config: { grammars: { ensure_installed: ["lua"] } } });

editorTest("the health report names each fault and its remedy", async (editor) => {
  await editor.write("mine/queries/json/sprig-postfix.scm", "; extends\n(pair (nope))");
  await editor.write("mine/queries/toml/sprig-syntax.json", '{ "bodys": [] }');
  await editor.write("grammars/go.json", "{");
  await editor.command("let &runtimepath .= ',' . getcwd() . '/mine'");
  const text = await report(editor);
  assert.match(text, /OK +Deno 2\.\d+/);
  assert.match(text, /OK +Host: stdio/);
  assert.match(text, /OK +The built-in menu opens as you type/);
  assert.match(text, /OK +json: bundled/);
  assert.match(text, /ERROR .*sprig-syntax\.json: bodys: unknown/);
  assert.match(text, /python: not installed\W+Run :Sprig install python/);
  assert.match(text, /ERROR +go: .* damaged[^]{0,40}Run :Sprig install go/);
  assert.match(
    text,
    /ERROR .*sprig-postfix\.scm:2:8: unknown node type 'nope'[^]{0,50}Correct the file/,
  );
}, { env: FRESH, editors: ["nvim", "vim90"] });

editorTest("it works with no Deno, and finds a menu that lacks sprig", async (editor) => {
  await editor.lua('require("cmp").setup({ sources = { { name = "buffer" } } })');
  const text = await report(editor);
  assert.match(text, /ERROR The backend is not running: "no-deno" was not found/);
  assert.match(text, /WARNING nvim-cmp is there, but sprig is not among its sources/);
  await editor.lua('require("cmp").setup({ sources = { { name = "sprig" } } })');
  assert.match(await report(editor), /OK nvim-cmp has sprig among its sources/);
}, { editors: ["nvim"], config: { deno: "no-deno" }, plugins: [plugin("nvim-cmp")] });
