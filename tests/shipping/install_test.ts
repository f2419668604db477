/** sprig as a user installs it: outside the checkout, with nothing downloaded beforehand. */

import assert from "node:assert/strict";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildArchive } from "../../scripts/package.ts";
import { exists, output, ROOT, walk, which } from "../../scripts/shell.ts";
import { Editor, type EditorName, editorTest, literal } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";
import { scratch } from "../support/scratch.ts";

const DOWNLOAD_MS = 180_000;

async function unpack(start: string, spare: string): Promise<void> {
  await output(["tar", "-xzf", await buildArchive(spare), "-C", start]);
}

const PLAIN_GIT = { GIT_CONFIG_GLOBAL: "/dev/null" };
const git = (...args: string[]) => output(["git", ...args], { cwd: ROOT, env: PLAIN_GIT });

/** The URL of a repository made of the working tree, so that uncommitted work is tested too. */
async function repository(spare: string): Promise<string> {
  const origin = join(spare, "sprig.git");
  const tree = ["--git-dir", origin, "--work-tree", ROOT];
  await git("init", "--bare", origin);
  await git(...tree, "add", "--all");
  await git(...tree, "-c", "user.name=test", "-c", "user.email=", "commit", "--message", "All");
  return pathToFileURL(origin).href;
}

async function clone(start: string, spare: string): Promise<void> {
  await git("clone", await repository(spare), join(start, "sprig"));
}

async function mainJob(name: EditorName, home: string, env: Record<string, string> = {}) {
  await using editor = await Editor.start(name, {
    root: join(home, "nothing"),
    init: [`let &packpath = ${literal(join(home, "my vim"))} . ',' . &packpath`],
    env: {
      DENO_DIR: join(home, "deno cache"),
      XDG_DATA_HOME: join(home, "my data"),
      SPRIG_GRAMMAR_DIR: "",
      ...env,
    },
  });
  await editor.open("report.py", "def report(rows):‸", { wait: false });
  const isFirst = !exists(join(home, "my data", "sprig"));
  if (isFirst) await editor.said("first start: downloading tree-sitter and its grammars from npm");
  const deadline = Date.now() + DOWNLOAD_MS;
  // The first run downloads the backend's packages and the grammar.
  for (let nodes = ""; !nodes.includes("function_definition");) {
    assert.ok(Date.now() < deadline, `No grammar came: ${await editor.messages()}`);
    nodes = String(await editor.request("inspect", { cursor: [0, 5] }));
  }
  await editor.type("orows.if");
  await editor.accept("if");
  await editor.expect("def report(rows):\n    if rows:\n        ‸");
  assert.equal(await editor.eval("v:errmsg"), "");
  if (isFirst) await editor.said("Installed tree-sitter and the bundled grammars.");
  else assert.deepEqual(await editor.messages(), []);
  assert.ok((await editor.command("scriptnames")).includes("my vim/pack/any/start/sprig/plugin"));
}

/** Runs `work` behind a proxy that lets nothing through, and counts what was tried. */
async function offline(work: (env: Record<string, string>) => Promise<void>): Promise<number> {
  let attempts = 0;
  const server = createServer((socket) => (attempts++, socket.destroy()));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as { port: number }).port}`;
  const proxies = { HTTP_PROXY: url, HTTPS_PROXY: url, ALL_PROXY: url, NO_PROXY: "" };
  const both = Object.entries(proxies).flatMap(([k, v]) => [[k, v], [k.toLowerCase(), v]]);
  try {
    await work(Object.fromEntries(both));
  } finally {
    await new Promise((resolve) => server.close(resolve));
  }
  return attempts;
}

const snapshot = (folder: string) =>
  [...walk(folder)].map(({ path }) => `${path} ${Deno.statSync(path).mtime!.getTime()}`).sort();

for (
  const [how, install, first, ignore] of [
    ["the archive", unpack, "nvim", false],
    ["a clone", clone, "vim90", !which("git")],
  ] as const
) {
  Deno.test(`${how} works in pack/*/start, and then offline`, { ignore }, async () => {
    // Neovim itself loads no package from a path with a comma.
    using work = scratch({}, "sprig home ");
    const home = work.path;
    const start = join(home, "my vim", "pack", "any", "start");
    await Deno.mkdir(start, { recursive: true });
    await install(start, home);
    const installed = snapshot(start);

    await mainJob(first, home);
    const attempts = await offline(async (env) => {
      for (const name of ["nvim", "vim"] as const) await mainJob(name, home, env);
    });
    assert.equal(attempts, 0);
    assert.deepEqual(snapshot(start), installed);
  });
}

editorTest("vim-plug installs it from a git URL", async (editor) => {
  await editor.command(
    "runtime plug.vim",
    "call plug#begin(getcwd() . '/plugged')",
    `let g:url = ${literal(await repository(editor.folder))}`,
    "Plug g:url",
    "call plug#end()",
    "PlugInstall --sync",
    "close",
    // vim-plug leaves an error behind from a `silent! unmap`.
    "let v:errmsg = ''",
  );
  await editor.open("a.js");
  await editor.type("irows.len");
  await editor.accept("len");
  await editor.expect("rows.length‸");
  await editor.type("<Esc>:help sprig<CR>");
  assert.match(await editor.eval("expand('%:p')"), /plugged\/sprig\/doc\/sprig\.txt$/);
}, {
  editors: ["nvim", "vim90"],
  root: join(ROOT, "nothing"),
  plugins: [plugin("vim-plug")],
  env: PLAIN_GIT,
  ignore: !which("git"),
});
