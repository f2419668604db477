import assert from "node:assert/strict";
import { type Editor, editorTest, literal } from "../support/editor.ts";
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
}, withItems([], { editors: ["vim", "vim90"] }));
