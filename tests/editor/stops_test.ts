import assert from "node:assert/strict";
import { toWireEdit } from "../../denops/sprig/hosts/wire.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { snippetEdit } from "../../denops/sprig/text/snippet.ts";
import { type Editor, editorTest, literal } from "../support/editor.ts";
import { seeded } from "../support/engine.ts";
import { withItems } from "./setup.ts";

const NEXT = "<Plug>(sprig-jump-next)";
const PREVIOUS = "<Plug>(sprig-jump-prev)";

/** Accepts `snippet` at the cursor of `text`. */
async function expand(editor: Editor, snippet: string, text = "‸"): Promise<void> {
  await editor.open("a.txt", text);
  await editor.command(`let g:items = ${literal([{ label: "zz", snippet }])}`);
  await editor.type(text.endsWith("‸") ? "Az" : "iz");
  await editor.accept("zz");
}

editorTest("tab stops are visited in order, with their mirrors", async (editor) => {
  for (const press of ["type", "burst"] as const) {
    await expand(editor, "for ${1:i} in ${2:é😀}: $1\n\t$0use($1)", "  ‸");
    await editor.command("let @\" = 'kept'");
    assert.equal(await editor.eval("mode()"), "s");
    await editor[press](`row${NEXT}all${PREVIOUS}ké${NEXT}${NEXT}go`);
    await editor.expect("  for ké in all: ké\n      go‸use(ké)");
    assert.equal(await editor.eval("sprig#stops#active()"), 0);
    assert.equal(await editor.eval('@"'), "kept");

    await expand(editor, "$2${1:a}$3-$0", "(‸)");
    await editor[press](`xy<BS><BS>b${NEXT}c${NEXT}d${NEXT}e`);
    await editor.expect("(cbd-e‸)");

    await expand(editor, "f($1, ${2:b})");
    await editor[press](`a<CR>a${NEXT}c${NEXT};`);
    await editor.expect("f(a\na, c);‸");
  }

  await expand(editor, "${1:ab} ${2:cd}");
  await editor.type("<Esc>u");
  await editor.expect("z");

  await editor.command("set selection=exclusive");
  await expand(editor, "${1:ab} ${2:cd}");
  await editor.type(`x${NEXT}y`);
  await editor.expect("x y‸");
}, withItems([]));

editorTest("a stop with choices opens a menu", async (editor) => {
  await expand(editor, "${1|one,two|}<${2:T}>(${3|x,y|}) $1");
  await editor.accept("two");
  await editor.type(`${NEXT}int${NEXT}`);
  await editor.select("y");
  await editor.type(`${NEXT};`);
  await editor.expect("two<int>(y) two;‸");
}, withItems([]));

editorTest("the text between stops stays exactly as it is", async (editor) => {
  await editor.open("a.txt", "\t  x‸y");
  const lines = ['a """', "", "\traw $1 \\} ${x}", '""" b'];
  const edit = {
    tick: await editor.eval("b:changedtick"),
    changes: [{ start: [0, 4], end: [0, 4], lines }],
    stops: [{ index: 1, start: [3, 4], end: [3, 5] }, { index: 2, start: [0, 4], end: [0, 5] }],
    cursor: [3, 5],
  };
  await editor.call("sprig#apply#edit", 0, edit);
  await editor.type(`B${NEXT}A${NEXT}!`);
  await editor.expect('\t  xA """\n\n\traw $1 \\} ${x}\n""" B!‸y');
  assert.deepEqual(await editor.eval("[&expandtab, &l:virtualedit]"), [1, ""]);
});

editorTest("Neovim's own Tab jumps between the stops", async (editor) => {
  await expand(editor, "${1:a} ${2|x,y|} $0.");
  await editor.type("b<Tab>");
  await editor.select("y");
  await editor.type("<Tab>cd");
  await editor.expect("b y cd‸.");
}, withItems([], { editors: ["nvim"] }));

editorTest("a stop inside another one has its turn", async (editor) => {
  await expand(editor, "${1:f(${2:x})} = $1");
  await editor.type(`${NEXT}yy${NEXT};`);
  await editor.expect("f(yy) = f(yy);‸");

  await expand(editor, "${1:f(${2:x})} ${3:y}");
  await editor.type(`g${NEXT}z`);
  await editor.expect("g z‸");
}, withItems([]));

editorTest("transforms follow what is typed", async (editor) => {
  const capital = "${1/(.*)/${1:/capitalize}/}";
  for (const press of ["type", "burst"] as const) {
    await expand(editor, `const [\${1:state}, set${capital}] = useState($2)`);
    await editor.expect("const [state, setState] = useState()");
    await editor[press](`été${NEXT}0`);
    await editor.expect("const [été, setÉté] = useState(0‸)");

    await expand(editor, `${capital} $1 \${2:get${capital}()} $2`);
    await editor[press](`ab${NEXT}${NEXT};`);
    await editor.expect("Ab ab getAb() getAb();‸");

    await expand(editor, "${1/(.*)/<$1>/} $2");
    await editor[press](`ab${NEXT}c`);
    await editor.expect("<ab> c‸");
  }

  await expand(editor, `${capital} \${1:a}.`);
  await editor.type("z");
  await editor.until("pumvisible()");
  await editor.command("let g:items = [{'label': 'zebra'}]");
  await editor.type("e");
  await editor.accept("zebra");
  await editor.type("<Esc>");
  await editor.expect("Zebra zebra.");
}, withItems([]));

editorTest("a completion inside a stop reaches its mirrors", async (editor) => {
  await expand(editor, "${1:a} = $1, ${2:b}");
  await editor.command(`let g:items = ${literal([{ label: "yy", snippet: "new()" }])}`);
  await editor.type("y");
  await editor.accept("yy");
  await editor.type(`${NEXT}c`);
  await editor.expect("new() = new(), c‸");
}, withItems([]));

editorTest("a late import leaves the selected stop selected", async (editor) => {
  for (const [before, snippet] of [["top\n", "f(${1:ab}, $1)"], ["", "${1:ab}, $1"]]) {
    await expand(editor, snippet, `${before}‸`);
    const changes = [{ start: [0, 0], end: [0, 0], lines: ["import f", "", ""] }];
    const tick = await editor.eval("b:changedtick");
    await editor.call("sprig#apply#edit", 0, { tick, changes }, { join: 1 });
    await editor.type("x");
    await editor.expect(`import f\n\n${before}${before ? "f(x‸, x)" : "x‸, x"}`);
  }
}, withItems([]));

editorTest("vim.snippet serves sprig's stops and its own", async (editor) => {
  const state = "local s = vim.snippet return { s.active(), s.active({ direction = -1 }) }";
  await expand(editor, "${1:a} ${2:b} $1");
  assert.deepEqual(await editor.lua(state), [true, false]);
  await editor.burst("x<Tab>y<S-Tab>w<Cmd>lua vim.snippet.stop()<CR>");
  await editor.expect("w‸ y w");
  assert.deepEqual(await editor.lua(state), [false, false]);

  await expand(editor, "${1:a} ${2:b}");
  await editor.type("x<Cmd>lua vim.snippet.expand('(${1:c}, ${2:d})')<CR>");
  await editor.type(`1${NEXT}2`);
  await editor.expect("x(1, 2‸) b");
}, withItems([], { editors: ["nvim"] }));

editorTest("any row of stops and mirrors ends with what was typed", async (editor) => {
  const random = seeded(7);
  const pick = <T>(all: T[]) => all[random(all.length)];
  await editor.command("set noautoindent");
  for (let round = 0; round < 60; round++) {
    const defaults = [1, 2, 3].map(() => pick(["", "", "a", "é😀", "b\nc"]));
    const parts = [0, 1, 2, random(3), random(3), random(3)]
      .map((index) => ({ index, gap: pick(["", "", "-", "\n"]), order: random(100) }))
      .sort((a, b) => a.order - b.order);
    const typed = defaults.map(() => pick(["", "x", "ñy", "p<CR>q", "uv<BS>"]));
    const body = parts.map(({ index, gap }) => `${gap}\${${index + 1}:${defaults[index]}}`).join(
      "",
    );
    const texts = typed.map((keys, at) =>
      keys.replace("<CR>", "\n").replace("v<BS>", "") || defaults[at]
    );
    const expected = parts.map(({ index, gap }) => gap + texts[index]).join("");

    await editor.open("a.txt", "", { wait: false });
    const [document, start] = [new Document([""]), { line: 0, character: 0 }];
    const edit = snippetEdit(document, { start, end: start }, body);
    const wire = toWireEdit(document, await editor.eval("b:changedtick"), edit);
    await editor.call("sprig#apply#edit", 0, wire);
    await editor[pick(["type", "burst"] as const)](`${typed.join(NEXT)}${NEXT}!`);
    assert.equal(await editor.text(), `${expected}!`, JSON.stringify([body, typed]));
  }
}, withItems([]));
