/** `register()`, TypeScript plugins and modules, and the examples of docs/plugins.md. */

import assert from "node:assert/strict";
import { relative } from "node:path";
import { ROOT } from "../../scripts/shell.ts";
import { example } from "../support/docs.ts";
import { editorTest } from "../support/editor.ts";
import { everywhere, labels } from "../support/engine.ts";
import { plugin } from "../support/plugins.ts";
import { run } from "../support/programs.ts";
import { scratch } from "../support/scratch.ts";
import { menuIs, source } from "./support.ts";

const shown = (firstLine: string) => example("plugins.md", firstLine);
const ENCLOSING = shown("// sprig/plugins/enclosing.ts");

for (const order of [["plugin", "user"], ["user", "plugin"]]) {
  editorTest(`the authors' plugin works when the ${order[0]} comes first`, async (editor) => {
    for (const name of order) {
      const first = name === "plugin" ? "-- plugin/markers.lua" : "-- The user's configuration";
      await source(editor, `${name}.lua`, shown(first));
    }
    await menuIs(editor, "#‸ ", "aTO", ["TODO"]);
    await editor.accept("TODO");
    await editor.expect("# TODO(ada): ");
    await editor.type("<Esc>:Sprig action mark_as_done<CR>");
    await editor.expect("# DONE(ada): ");
    await editor.type("of().todo");
    await editor.accept("todo");
    await editor.expect("# DONE(ada): \nf()  # TODO: ‸");
    assert.deepEqual(await editor.messages(), []);
  }, { editors: ["nvim"] });
}

editorTest("Vim script can register while the backend runs", async (editor) => {
  await editor.open("a.py");
  await editor.command(
    "call sprig#register({'sources': {'a': {_ -> ['xa']}, 'b': {_ -> ['xb']}}, 'enabled': 0})",
    "call sprig#register({'sources': {'c': {_ -> ['xc']}}})",
    "let g:sprig = {'sources': {'b': {_ -> ['xuser']}}, 'completion': {'python': ['combine', 'a', 'b', 'c']}}",
  );
  await menuIs(editor, "‸", "ix", ["xa", "xuser", "xc"]);
  await editor.said("register(): a plugin cannot set enabled");
});

Deno.test("plugins lie beneath modules, and those beneath the rest", async () => {
  const gives = (label: string, names: string) =>
    Object.fromEntries([...names].map((name) => [name, () => [label]]));
  const module = (label: string, names: string) =>
    `export default { sources: (${gives})("${label}", "${names}") };`;
  using work = scratch({
    "root/sprig/plugins/good.ts": module("found", "abcde"),
    "root/sprig/plugins/broken.ts": "throw new Error('no luck');",
    "root/sprig/plugins/bold.ts": "export default { module: '/a.ts', sources: { none() {} } };",
    "edited/sprig/plugins/a.ts": "throw new Error('loaded');",
    "first.ts": module("first", "cde"),
    "second.ts": module("second", "de"),
  });
  const config = {
    $registered: [{ sources: gives("registered", "bcde") }, 7],
    module: [work.at("first.ts"), work.at("second.ts")],
    sources: gives("own", "e"),
    ...everywhere(["combine", ..."abcde"]),
  };
  const messages: string[] = [];
  const runtimepath = [work.at("root"), relative(".", work.at("edited"))];
  assert.deepEqual(
    await labels("", "‸", { config, runtimepath, messages }),
    ["found", "registered", "first", "second", "own"],
  );
  const said = messages.map((text) => text.replace(work.at("root/sprig/plugins/"), "")).sort();
  assert.deepEqual(said.map((text) => text.replace(/ \(it can.*/, "")), [
    "bold.ts: a plugin cannot set module",
    "bold.ts: sources.none is left out: the name is sprig's own",
    "plugin: broken.ts is left out: no luck",
    "register(): expected a table, got 7",
  ]);
});

for (const [host, plugins] of [["stdio", []], ["denops", [plugin("denops.vim")]]] as const) {
  editorTest(
    `under ${host} a plugin is found, logs, and is read anew on restart`,
    async (editor) => {
      await editor.write("root/sprig/plugins/enclosing.ts", ENCLOSING);
      await editor.write(
        "root/sprig/plugins/word.ts",
        'import { word } from "../word.ts"; export default { sources: { word: () => [word] } };',
      );
      await editor.write("root/sprig/word.ts", 'export const word = "old";');
      await editor.write("sprig/plugins/edited.ts", "throw new Error('loaded');");
      await editor.command(
        `set runtimepath+=${editor.folder}/root,.`,
        "let g:sprig.completion = {'python': ['combine', 'enclosing', 'word']}",
      );
      await menuIs(editor, "def outer():\n    return‸ ", "ao", ["outer", "old"]);
      assert.match((await editor.request<string[]>("log")).join("\n"), /console.log: enclosing: 1/);
      for (const word of ["once", "often"]) {
        await editor.write("root/sprig/word.ts", `export const word = "${word}";`);
        await editor.command("Sprig restart");
        await menuIs(editor, "‸", "io", [word]);
      }
      assert.deepEqual(await editor.messages(), []);
    },
    { editors: ["nvim", "vim"], config: { host }, plugins: [...plugins] },
  );
}

editorTest(
  "a source that loops after a real wait is left out of the next backend",
  async (editor) => {
    const module = await editor.write(
      "module.ts",
      `export default { sources: {
      fine: () => ["one"],
      async loops() {
        await new Promise((resolve) => setTimeout(resolve, 50));
        for (;;) await 0;
      },
    }, completion: { python: ["combine", "fine", "loops"] } };`,
    );
    await editor.command(`let g:sprig = {'module': '${module}'}`);
    await editor.open("a.py");
    await editor.type("io");
    await editor.said("the backend stopped");
    await menuIs(editor, "‸", "io", ["one"]);
    await editor.said("The source at sources.loops is left out: the backend stopped while it ran");
  },
  { editors: ["vim"] },
);

Deno.test("the authors' TypeScript plugin fits the types of mod.ts", async () => {
  using work = scratch({ "plugin.ts": ENCLOSING.replace("/path/to/sprig", ROOT) });
  const args = ["check", "--quiet", `--config=${ROOT}/deno.json`, work.at("plugin.ts")];
  const { code, stderr } = await run(Deno.execPath(), args);
  assert.equal(code, 0, stderr);
});

editorTest("the form for lazy.nvim works", async (editor) => {
  await editor.write("notes.txt", "");
  await menuIs(editor, "notable = open(‸)", "i'./notes", ["notes.txt"]);
  await menuIs(editor, "notable = note = 1 #‸ ", "anota", ["notable"]);
  assert.equal(await editor.eval("g:_sprig_setup.completion.default.string"), "defaults.path");
  assert.deepEqual(await editor.messages(), []);
}, {
  editors: ["nvim"],
  plugins: [plugin("lazy.nvim")],
  init: [
    `set runtimepath-=${ROOT}`,
    "lua << END",
    "assert(not pcall(require, 'sprig.defaults'))",
    "local spec = (function()",
    example("configuration.md", "-- With lazy.nvim").replace("/path/to/sprig", ROOT),
    "end)()",
    "local off, folder = { enabled = false }, vim.fn.getcwd()",
    "require('lazy').setup({ spec, }, { install = { missing = false }, local_spec = false,",
    "  pkg = off, rocks = off, readme = off, change_detection = off, performance = { cache = off },",
    "  root = folder .. '/lazy', lockfile = folder .. '/lock.json', state = folder .. '/state.json' })",
    "END",
  ],
});
