import assert from "node:assert/strict";
import { join } from "node:path";
import process from "node:process";
import { ROOT } from "../../scripts/shell.ts";
import { type Editor, type EditorOptions, editorTest, literal } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";
import { awaitSuccessor, backendPid, isRunning } from "./setup.ts";

/** The host is named, or on a busy machine sprig might not wait for it. */
const UNDER_DENOPS: EditorOptions = {
  editors: ["nvim", "vim"],
  plugins: [plugin("denops.vim")],
  config: { host: "denops" },
};

async function mainJob(editor: Editor, host = "denops"): Promise<void> {
  await editor.ready();
  await editor.type("ggdGirows.if");
  await editor.accept("if");
  await editor.type("f(a, b)<Esc>:Sprig split<CR>");
  await editor.expect("if rows:\n    f(\n        a,\n        b,\n    )");
  assert.equal(await editor.eval("sprig#host#name()"), host);
}

editorTest(
  "under denops.vim, sprig comes back when that restarts, dies or freezes",
  async (editor) => {
    await editor.open("a.py");
    await mainJob(editor);
    for (const fault of ["restart", "SIGKILL", "SIGSTOP"]) {
      const pid = await backendPid(editor);
      if (fault === "restart") await editor.command("call denops#server#restart()");
      else process.kill(pid, fault);
      await editor.command(
        "for _ in range(20) | sleep 5m | call sprig#rpc#notify('ping', {}) | endfor",
      );
      await editor.type("Goon<Esc>");
      assert.equal(await editor.eval("getline('$')").then((line) => String(line).trim()), "on");
      await editor.eventually(() => Promise.resolve(isRunning(pid)), false, fault);
      await awaitSuccessor(editor, pid);
      await mainJob(editor);
    }
    assert.deepEqual((await editor.messages()).slice(1), []);
  },
  {
    ...UNDER_DENOPS,
    // Long enough that requests meet a dead channel before denops has noticed it.
    init: [
      "let g:denops#_internal#rpc#nvim#healthcheck_interval = 700",
      "let g:denops#server#restart_delay = 700",
    ],
  },
);

/** Only the first turn of a source has a deadline of its own. */
const LOOPING_SOURCE = `export default {
  completion: { ruby: async () => { await new Promise((go) => setTimeout(go, 5)); for (;;); } },
};`;

editorTest("a shared denops server is left running when sprig's thread freezes", async (editor) => {
  const cli = join(plugin("denops.vim")!, "denops/@denops-private/cli.ts");
  const server = new Deno.Command(Deno.execPath(), {
    args: ["run", "-qA", "--no-lock", cli, "--quiet", "--identity", "--port=0"],
    cwd: editor.folder,
    stdout: "piped",
    stderr: "null",
  }).spawn();
  try {
    const address = new TextDecoder().decode((await server.stdout.getReader().read()).value).trim();
    const module = await editor.write("loops.ts", LOOPING_SOURCE);
    await editor.command(`let g:sprig.module = '${module}'`);
    await editor.command(`let [g:denops#disabled, g:denops_server_addr] = [0, '${address}']`);
    await editor.command("call denops#server#connect()");
    await editor.open("a.py");
    await mainJob(editor);

    await editor.open("a.rb");
    await editor.type("ix");
    await editor.eventually(async () => (await editor.messages()).length > 0, true);
    await editor.type("yz<Esc>");
    await editor.expect("xyz");
    await editor.open("a.py");
    await mainJob(editor);
    assert.equal(await backendPid(editor), server.pid);
    assert.deepEqual((await editor.messages()).slice(1), []);
  } finally {
    server.kill("SIGKILL");
    await server.status;
  }
}, {
  ...UNDER_DENOPS,
  init: ["let g:denops#disabled = 1"],
});

const server = (code: string) =>
  `let g:denops#server#deno_args = ${literal(["-q", `data:,${code}`])}`;

for (
  const [fault, editors, init, reason] of [
    ["the editor is too old for it", ["vim90"], [
      // Its complaint would ask for Enter. Plugins of denops listen for this event.
      "silent runtime plugin/denops.vim",
      "autocmd User DenopsReady :",
    ], /is not running/],
    [
      "its server fails to start",
      ["nvim", "vim"],
      [server("Deno.exit(1)")],
      /disabled|not running/,
    ],
    ["its server hangs", ["vim"], [server("setTimeout(() => {}, 60000)")], /did not load sprig/],
  ] as const
) {
  editorTest(`stdio stands in for denops.vim when ${fault}`, async (editor) => {
    // The report compiles the queries of every installed grammar, which takes many seconds.
    await editor.command("let g:sprig = {'grammars': {'install_dir': getcwd()}}");
    // This request is made before denops is given up, and must still be answered.
    const [{ findings }] = await editor.call("sprig#command#health#sections");
    assert.match(findings[1].text, /^Host: stdio\. denops\.vim is not used/);
    assert.match(findings[1].text, reason);
    await editor.command("unlet g:sprig");
    await editor.open("a.py");
    await mainJob(editor, "stdio");
    assert.deepEqual(await editor.messages(), []);
  }, { editors, init: ["set nomore cmdheight=9", ...init], plugins: [plugin("denops.vim")] });
}

editorTest("sprig can be loaded after denops.vim has started", async (editor) => {
  await editor.until("denops#server#status() ==# 'running'");
  await editor.command(
    "autocmd User DenopsClosed let g:was_closed = 1",
    `let &runtimepath .= ',' . ${literal(ROOT)}`,
    "runtime plugin/sprig.vim",
  );
  await editor.open("a.py");
  await mainJob(editor);
  assert.equal(await editor.call("exists", "g:was_closed"), 0);
}, { ...UNDER_DENOPS, root: join(ROOT, "nothing") });

editorTest(
  "a slow load is called a download only if Deno's cache lacks the packages",
  async (editor) => {
    const told = async (cache: string) => {
      await editor.command(`let g:denops#deno_dir = ${cache}`);
      await editor.call("sprig#first_start#look_in_cache");
      return await editor.messages();
    };
    assert.deepEqual(await told("v:null"), []);
    assert.deepEqual(await told("getcwd() . '/absent'"), []);
    assert.match((await told("getcwd()"))[0], /first start: downloading/);
  },
  { editors: ["nvim", "vim90"] },
);

editorTest("under denops.vim, Vim's chooser is a popup", async (editor) => {
  await editor.open("a.py", "‸True == a\nTrue == b");
  const isDrawn = async () => /Node action[^]*1: [^]*2: /.test((await editor.screen()).join("\n"));
  for (const answer of ["<Esc>", "2<CR>"]) {
    await editor.burst("<Plug>(sprig-action)");
    await editor.eventually(isDrawn, true);
    await editor.type(answer);
    await editor.eventually(isDrawn, false);
  }
  await editor.type("j.");
  await editor.expect("True != a\nTrue != b");
}, { ...UNDER_DENOPS, editors: ["vim"] });
