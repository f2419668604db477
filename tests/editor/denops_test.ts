import assert from "node:assert/strict";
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
      await editor.type("Goon<Esc>");
      assert.equal(await editor.eval("getline('$')").then((line) => String(line).trim()), "on");
      await editor.eventually(() => Promise.resolve(isRunning(pid)), false, fault);
      await awaitSuccessor(editor, pid);
      await mainJob(editor);
    }
    assert.ok((await editor.messages()).length <= 1);
  },
  { editors: ["nvim", "vim"], plugins: [plugin("denops.vim")] },
);
