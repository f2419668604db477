/** Faults inside a backend that goes on running. */

import assert from "node:assert/strict";
import { editorTest } from "../support/editor.ts";

const MODULE = `
const trap = ({ tree }) =>
  [Object.assign(Object.create(tree.view.root), { id: 0x7fff_fff0 }).toString()];
export default {
  completion: { ruby: trap },
  actions: { bindings: { javascript: {
    true: { name: "throws", run() { throw new Error("oops"); } },
    false: { name: "loops", run() { for (;;); } },
  } } },
};`;

editorTest(
  "a bad action, a crash or deep nesting costs one message and no text",
  async (editor) => {
    const module = await editor.write("faults.ts", MODULE);
    await editor.command(`let g:sprig = {'module': '${module}'}`);
    const deep = "[".repeat(10_000) + "‸" + "]".repeat(10_000);
    const faults: [file: string, text: string, keys: string, message: RegExp][] = [
      ["a.js", "f(‸true)", ":Sprig action throws<CR>ix", /oops/],
      ["a.js", "f(‸false)", ":Sprig action loops<CR>ix", /loops/],
      ["a.rb", "f(‸)", "ix", /its grammar crashed/],
      ["b.js", deep, "ix<Plug>(sprig-complete)", /nests over/],
    ];
    for (const [file, text, keys, message] of faults) {
      await editor.command("messages clear");
      await editor.open(file, text);
      await editor.type(keys);
      await editor.expect(text.replace("‸", "x‸"));
      await editor.eventually(
        async () => (await editor.messages()).length > 0,
        true,
        String(message),
      );

      await editor.open("a.c", "‸");
      await editor.type("iint f() { return a.par");
      await editor.accept("par");
      await editor.expect("int f() { return (a)‸");
      const [said, ...more] = await editor.messages();
      assert.match(said, message);
      assert.deepEqual(more, []);
    }
  },
  { init: ["syntax off", "filetype indent off"] },
);
