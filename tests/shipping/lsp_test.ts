/** The language server under real clients, set up by the examples in docs/lsp.md. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { isDebian, TESTING, unpackDebian } from "../../scripts/debian.ts";
import { ROOT, which, withDeno } from "../../scripts/shell.ts";
import { Terminal } from "../../scripts/terminal.ts";
import { editorTest } from "../support/editor.ts";
import { scratch } from "../support/scratch.ts";

function example(language: string): string {
  const page = Deno.readTextFileSync(join(ROOT, "docs", "lsp.md"));
  return page.split("```" + language + "\n")[1].split("```")[0].replaceAll("/path/to/sprig", ROOT);
}

/** The example needs Neovim 0.12. */
function isOlderNeovim(): boolean {
  const program = Deno.env.get("SPRIG_NVIM");
  return !!program && /^NVIM v0\.11\./.test(String(execFileSync(program, ["--version"])));
}

editorTest("Neovim's own client", async (editor) => {
  const open = async (name: string, text: string) => {
    await editor.open(name, text, { wait: false });
    await editor.until(`luaeval('#vim.lsp.get_clients({ bufnr = 0, name = "sprig" })')`);
  };
  await open("a.py", 'def f():\n    x = "😀"‸');
  // The client asks only if no key follows the dot at once.
  await editor.type("orows['é😀'].");
  await editor.eventually(async () => (await editor.menu()).includes("while"), true);
  await editor.type("if");
  await editor.eventually(() => editor.menu(), ["if", "ifn", "ifnn"]);
  await editor.burst("<C-N><C-Y>");
  await editor.expect(`def f():\n    x = "😀"\n    if rows['é😀']:\n        ‸`);

  await open("b.py", 'def f():\n  axes = ["😀", ‸pitch]');
  await editor.lua(
    `vim.lsp.buf.code_action({ context = { only = { "refactor.rewrite.split" } }, apply = true })`,
  );
  await editor.expect('def f():\n  axes = [\n    "😀",\n    pitch,\n  ]');

  await open("a.c", 'int f(void) {\n    g("😀"‸)\n}');
  await editor.type("A<CR>");
  await editor.eventually(() => editor.eval("getline(2)"), '    g("😀");');
  assert.equal(await editor.eval("exists(':Sprig')"), 0);
}, {
  editors: ["nvim"],
  ignore: isOlderNeovim(),
  init: ["let g:loaded_sprig = 1", "lua << END", example("lua"), "END"],
});

Deno.test("Helix", { ignore: !which("tmux") || !isDebian() }, async () => {
  const helix = join(await unpackDebian(["hx"], TESTING), "usr/lib/hx");
  using work = scratch({
    "helix/languages.toml": example("toml"),
    "a.py": 'axes = ["é", pitch]\ndef f(rows):\n    pass\n',
  });
  const env = { ...withDeno(), HELIX_RUNTIME: join(helix, "runtime"), XDG_CONFIG_HOME: work.path };
  const command = [join(helix, "hx"), "--log", "log", "a.py:1:8"];
  await using terminal = await Terminal.start(command, {
    columns: 90,
    rows: 24,
    cwd: work.path,
    env,
  });
  await terminal.shows(/pitch/);

  // Until the server has started, Helix says that it has none.
  await terminal.shows(
    /[Ss]plit/,
    () => terminal.press("Escape").then(() => terminal.type(" a")),
  );
  await terminal.press("Enter");
  await terminal.shows(/axes = \[\n.*"é",\n.*pitch,\n.*\]/);

  await terminal.type("georows.if");
  await terminal.shows(/ if +snippet/);
  await terminal.press("C-n", "Enter");
  await terminal.type("body");
  await terminal.shows(/\d {6}pass\n *\d {6}if rows:\n *\d {10}body/);
  assert.doesNotMatch(await terminal.screen(), /cycle_case/);
});
