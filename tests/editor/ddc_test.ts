import assert from "node:assert/strict";
import process from "node:process";
import { editorTest } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";
import { backendPid, withItems } from "./setup.ts";

editorTest(
  "ddc.vim's manual trigger needs nothing typed, and gives up on a stuck backend",
  async (editor) => {
    await editor.until("exists('#ddc#TextChangedI')");
    await editor.open("a.txt");
    await editor.type("i<C-G>");
    await editor.eventually(() => editor.menu(), ["alpha"]);

    await editor.type("<C-E>");
    const pid = await backendPid(editor);
    process.kill(pid, "SIGSTOP");
    await editor.command("call sprig#ddc#request(1)");
    await editor.eventually(() => editor.eval("sprig#ddc#list() isnot v:null"), 1);
    // The wait ended by itself, and not by the backend's being replaced.
    assert.deepEqual(await editor.messages(), []);
    process.kill(pid, "SIGCONT");
    await editor.eventually(() => editor.menu(), ["alpha"]);
  },
  withItems(["alpha"], {
    editors: ["nvim", "vim"],
    plugins: ["denops.vim", "ddc.vim", "ddc-ui-native"].map(plugin),
    // So that the backend can be stopped while ddc runs on.
    config: { host: "stdio" },
    init: [
      "call ddc#custom#patch_global({'ui': 'native', 'sources': ['sprig'], 'sourceOptions': {'sprig':",
      "  \\ {'matchers': [], 'sorters': [], 'minAutoCompleteLength': 0, 'dup': 'keep'}}})",
      "call ddc#enable()",
      "set completeopt=menuone,noselect",
      "inoremap <C-G> <Cmd>call ddc#map#manual_complete()<CR>",
    ],
  }),
);
