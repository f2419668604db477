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

    // After a menu is cancelled, ddc skips its next completion, so this one starts afresh.
    await editor.type("<Esc>o");
    await editor.eventually(() => editor.eval("sprig#complete#is_idle()"), 1);
    const pid = await backendPid(editor);
    process.kill(pid, "SIGSTOP");
    await editor.type("<C-G>");
    await editor.until("!sprig#complete#is_idle() && sprig#ddc#list() isnot v:null");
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
