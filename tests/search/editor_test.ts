import assert from "node:assert/strict";
import { example } from "../support/docs.ts";
import { type Editor, editorTest, literal } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";

/** The start of each highlight in the current buffer, as "line:column". */
function highlights(editor: Editor, group = "SprigQuery"): Promise<string[]> {
  return editor.eval(
    editor.name === "nvim"
      ? `map(filter(nvim_buf_get_extmarks(0, -1, 0, -1, {'details': 1}), 'get(v:val[3], "hl_group") is# "${group}"'), '(v:val[1] + 1) . ":" . (v:val[2] + 1)')`
      : `map(filter(prop_list(1, {'end_lnum': -1}), 'v:val.start && prop_type_get(v:val.type).highlight ==# "${group}"'), 'v:val.lnum . ":" . v:val.col')`,
  );
}

const query = (editor: Editor, line: string) => editor.burst(`:Sprig query ${line}<CR>`);
const lastMessage = async (editor: Editor) => (await editor.messages()).at(-1);
const saidLast = (editor: Editor, text: string) =>
  editor.eventually(async () => (await lastMessage(editor))?.includes(text), true);

async function sinks(editor: Editor) {
  await editor.open("a.py", 'say("é", "b")');
  await editor.burst('osay("é")<Esc>');
  await editor.burst(
    `${
      example(
        "query.md",
        ":Sprig query string | group_by(text) | filter(count | ge(2)) | highlight",
      ).trim()
    }<CR>`,
  );
  await editor.eventually(() => highlights(editor), ["1:5", "2:5"]);
  await query(editor, "module | highlight(IncSearch)");
  await editor.eventually(() => highlights(editor, "IncSearch"), ["1:1"]);
  await query(editor, "clear");
  assert.deepEqual([await highlights(editor), await highlights(editor, "IncSearch")], [[], []]);

  await query(editor, "string | map(text) | yank(a)");
  await editor.eventually(() => editor.eval("@a"), '"é"\n"b"\n"é"\n');
  await query(editor, "string | count");
  await editor.eventually(() => lastMessage(editor), "sprig: 3");

  // One buffer that is hidden and unsaved, and one that is not loaded.
  await editor.write("b.c", 'char *s = "c";\n');
  await editor.command("badd b.c", "enew");
  await query(editor, "(string) (string_literal) in any | filter(line | eq(1)) | quickfix");
  await editor.eventually(
    () => editor.eval("map(getqflist(), '[bufname(v:val.bufnr), v:val.col, v:val.text]')"),
    [["a.py", 5, '"é"'], ["a.py", 11, '"b"'], ["b.c", 11, '"c"']],
  );
  await editor.command("cclose");

  await query(editor, '(string) (string_literal) in any | replace("_(@match)")');
  await editor.eventually(() => lastMessage(editor), "sprig: 4 nodes replaced");
  await editor.command("buffer b.c");
  await editor.expect('char *s = _("c");');
  await editor.type("u");
  await editor.expect('char *s = "c";');
  await editor.command("buffer a.py");
  await editor.expect('say(_("é"), _("b"))\nsay(_("é"))');
  await editor.type("u");
  await editor.expect('say("é", "b")\nsay("é")');

  await query(editor, "string");
  await editor.expect('a.py:1:5:"é"\na.py:1:11:"b"\na.py:2:5:"é"');
  await editor.type("q");
}

editorTest("each sink takes the result, and unsaved text counts", sinks);
editorTest("so it is under denops", sinks, {
  editors: ["nvim"],
  plugins: [plugin("denops.vim")],
  config: { host: "denops" },
});

editorTest("mistakes are explained, and the command completes", async (editor) => {
  await editor.open("a.py", "x = True");
  await query(editor, "true | cuont");
  await saidLast(editor, 'column 8: "cuont" is no step');
  await query(editor, 'true | replace("(")');
  await saidLast(editor, "would add a syntax error");
  await editor.command("setlocal nomodifiable");
  await query(editor, "true | action(toggle_boolean)");
  await saidLast(editor, "cannot be changed");
  await editor.expect("x = True");

  const complete = (typed: string) =>
    editor.call(
      "sprig#command#complete",
      typed.split(" ").at(-1),
      `Sprig query ${typed}`,
      12 + typed.length,
    );
  assert.deepEqual(await complete("(function_d"), ["(function_definition"]);
  assert.deepEqual(await complete("true | highlight(IncS"), ["highlight(IncSearch"]);
  await editor.command("setlocal modifiable");
  await editor.burst(":Sprig query true | act<Tab>toggle_boo<Tab>)<CR>");
  await editor.expect("x = False");
}, { editors: ["nvim", "vim90"], init: ["set wildcharm=<Tab>"] });

editorTest("Lua builds a search, with functions for steps and sinks", async (editor) => {
  await editor.open("a.py", 'say("a", "b", "a")');
  await editor.lua(example("query.md", "-- A search in Lua"));
  await editor.eventually(() => highlights(editor, "IncSearch"), ["1:5", "1:15"]);
  const lua = (code: string) => editor.lua(`local q = require("sprig.query") return ${code}`);
  assert.equal(await lua('require("sprig").query("string | count")'), 3);
  assert.deepEqual(await lua('q.run("string")[2].range'), [0, 9, 0, 12]);
  assert.deepEqual(
    await lua(`q.run({ query = "string", buffers = q.not_(q.path("b.py")), steps = {
      function(nodes) return { nodes[2] } end, q.map(q.text()) } })`),
    ['"b"'],
  );
  assert.match(
    await lua('select(2, q.run({ query = "string", sink = function() error("boom") end }))'),
    /boom/,
  );
}, { editors: ["nvim"] });

editorTest("a source in TypeScript searches the other buffers", async (editor) => {
  const module = await editor.write(
    "mine.ts",
    `export default ({ query }) => ({
    completion: { default: (context) => query("string_content in not current | map(text)", context) },
  });`,
  );
  await editor.command(`let g:sprig = ${literal({ module })}`);
  await editor.open("a.json", '["far"]');
  await editor.command("edit b.json");
  await editor.ready();
  await editor.type("if");
  await editor.accept("far");
  await editor.expect("far‸");
}, { editors: ["vim"] });

editorTest("a function of the configuration is a sink on the line", async (editor) => {
  await editor.command(
    `source ${await editor.write("mine.vim", example("query.md", '" A sink in Vim script'))}`,
  );
  await editor.open("a.py", "x = 1\n# one\n# two");
  await query(editor, "comment | loclist");
  await editor.eventually(() => editor.eval("map(getloclist(0), 'v:val.lnum')"), [2, 3]);
  assert.deepEqual(await editor.call("sprig#query#run", "comment | count"), { value: 2 });
}, { editors: ["vim"] });
