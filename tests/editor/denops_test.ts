import assert from "node:assert/strict";
import { join } from "node:path";
import process from "node:process";
import { type Editor, editorTest } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";
import { awaitSuccessor, backendPid, isRunning } from "./setup.ts";

async function mainJob(editor: Editor): Promise<void> {
  await editor.ready();
  await editor.type("ggdGirows.if");
  await editor.accept("if");
  await editor.type("f(a, b)<Esc>:Sprig split<CR>");
  await editor.expect("if rows:\n    f(\n        a,\n        b,\n    )");
  assert.equal(await editor.eval("sprig#host#name()"), "denops");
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
    editors: ["nvim", "vim"],
    plugins: [plugin("denops.vim")],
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
    await editor.command(`let g:sprig = {'module': '${module}'}`);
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
  editors: ["nvim", "vim"],
  plugins: [plugin("denops.vim")],
  init: ["let g:denops#disabled = 1"],
});
