/** The keys with which users of blink.cmp and nvim-cmp jump in `vim.snippet` serve sprig's stops. */

import { editorTest } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";

const SETUPS = {
  "blink.cmp": `require("blink.cmp").setup({ fuzzy = { implementation = "lua" } })`,
  "nvim-cmp": `
    local cmp = require("cmp")
    local function jump(direction)
      return cmp.mapping(function(fallback)
        if vim.snippet.active({ direction = direction }) then vim.snippet.jump(direction) else fallback() end
      end, { "i", "s" })
    end
    cmp.setup({ mapping = { ["<Tab>"] = jump(1), ["<S-Tab>"] = jump(-1) } })`,
};

for (const [name, setup] of Object.entries(SETUPS)) {
  editorTest(`${name}'s Tab and Shift-Tab jump between stops`, async (editor) => {
    await editor.open("a.txt", "a(b) a");
    const stop = (index: number, at: number) => ({ index, start: [0, at], end: [0, at + 1] });
    const stops = [stop(1, 0), stop(2, 2), stop(1, 5)];
    const tick = await editor.eval("b:changedtick");
    await editor.call("sprig#apply#edit", 0, { tick, changes: [], stops, cursor: [0, 6] });
    for (
      const [keys, text] of [
        ["xx<Tab>", "xx(‸b) xx"],
        ["y<S-Tab>", "x‸x(y) xx"],
        ["z<Tab>", "z(‸y) z"],
        ["<Tab>", "z(y) z‸"],
        ["<Tab>", "z(y) z  ‸"],
      ]
    ) {
      await editor.type(keys);
      await editor.expect(text);
    }
  }, { editors: ["nvim"], plugins: [plugin(name)], init: ["lua << END", setup, "END"] });
}
