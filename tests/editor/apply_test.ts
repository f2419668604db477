import assert from "node:assert/strict";
import { type Editor, editorTest } from "../support/editor.ts";
import { withItems } from "./setup.ts";

async function apply(editor: Editor, edit: object, options = {}, buffer = 0): Promise<unknown> {
  const tick = await editor.eval(`getbufvar(${buffer || "''"}, 'changedtick')`);
  return editor.call("sprig#apply#edit", buffer, { tick, ...edit }, options);
}

const SPLIT = { changes: [{ start: [0, 4], end: [0, 5], lines: ["", "  x,", ""] }] };

editorTest("an edit keeps what is around it, and is one undo step", async (editor) => {
  await editor.open("a.txt", "one(x) ‸two\nlast");
  await editor.type("majmbk");
  const [mark, marks] = editor.name === "nvim"
    ? [
      "nvim_buf_set_extmark(0, nvim_create_namespace('t'), 0, v:val, {})",
      "map(nvim_buf_get_extmarks(0, nvim_create_namespace('t'), 0, -1, {}), 'v:val[1:]')",
    ]
    : [
      "prop_add(1, v:val + 1, {'type': 't', 'length': 3})",
      "map(prop_list(1, {'end_lnum': -1}), '[v:val.lnum - 1, v:val.col - 1]')",
    ];
  if (editor.name !== "nvim") await editor.call("prop_type_add", "t", {});
  await editor.call("map", [0, 7], mark);
  assert.equal(await apply(editor, SPLIT), 1);
  await editor.expect("one(\n  x,\n) ‸two\nlast");
  assert.deepEqual(await editor.eval(marks), [[0, 0], [2, 2]]);
  assert.deepEqual(await editor.eval(`[getpos("'a")[1:2], line("'b")]`), [[3, 3], 4]);

  await apply(editor, { changes: [{ start: [0, 4], end: [2, 0], lines: ["y"] }], cursor: [0, 4] });
  await apply(editor, { changes: [{ start: [1, 4], end: [1, 4], lines: [";"] }] }, { join: 1 });
  await editor.expect("one(‸y) two\nlast;");
  assert.deepEqual(await editor.eval(marks), [[0, 0], [0, 7]]);
  assert.deepEqual(await editor.eval(`getpos("'a")[1:2]`), [1, 8]);
  await editor.type("u");
  await editor.expect("one(\n  x,\n) two\nlast");
  await editor.type("u");
  await editor.expect("one(x) two\nlast");

  assert.equal(await apply(editor, { ...SPLIT, tick: 1 }), 0);
  assert.equal(await apply(editor, { changes: [{ start: [0, 0], end: [9, 0], lines: [""] }] }), 0);
  await editor.command("set nomodifiable");
  assert.equal(await apply(editor, SPLIT), 0);
  assert.equal((await editor.messages()).length, 1);

  const buffer = await editor.eval<number>("bufnr()");
  await editor.command("set modifiable", "enew");
  assert.equal(await apply(editor, SPLIT, {}, buffer), 1);
  await editor.expect("");
  await editor.command(`buffer ${buffer}`);
  await editor.expect("one(\n  x,\n) two\nlast");
  assert.equal(await editor.eval("&l:undolevels"), -123456);
});

editorTest("an item is dropped if the buffer moved on before it was accepted", async (editor) => {
  const cases = [
    ["call append('$', 'more')", "top\nwrap\nmore"],
    ["call setline(1, 'changed')", "changed\nwrap"],
    ["call setline(2, getline(2) . ' tail')", "top\nwrap tail"],
    ["silent file other.txt", "top\nwrap"],
    ["set filetype=conf", "top\nwrap"],
    ["setlocal nomodifiable", "top\nwrap"],
    ["bwipeout! | call setline(1, ['top', 'wrap']) | call cursor(2, 5)", "top\nwrap"],
    ["split", "top\nw(\n)"],
  ];
  for (const [command, text] of cases) {
    await editor.open("a.txt", "top\n‸");
    await editor.type("iwr");
    await editor.command("unlet! g:offer");
    await editor.eval("sprig#complete#request('cmp', 0, {offer -> extend(g:, {'offer': offer})})");
    await editor.until("exists('g:offer')");
    await editor.type("ap");
    await editor.command(command, "call sprig#complete#accept(g:offer, g:offer.items[0])");
    await editor.expect(text);
  }
  assert.deepEqual(await editor.messages(), []);
}, withItems([{ label: "wrap", snippet: "w(\n)" }], { config: { menu: { auto: false } } }));
