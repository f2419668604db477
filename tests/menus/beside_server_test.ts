/** Each menu beside a real language server, with sprig's sort and without it. */

import assert from "node:assert/strict";
import process from "node:process";
import { besideServer, serverReady, settledRows } from "../../bench/menu/servers.ts";
import { backendPid } from "../editor/setup.ts";
import { editorTest } from "../support/editor.ts";

const ACCEPT = { builtin: "<Plug>(sprig-accept)", cmp: "<CR>", blink: "<CR>" };
const SETUPS = [["builtin", true], ["cmp", true], ["cmp", "source"], ["blink", true], [
  "blink",
  "source",
]];

for (const [menu, sprig] of SETUPS) {
  const test = (language, title, body) =>
    editorTest(
      `${menu}${sprig === true ? "" : ", with its own order,"} beside a server: ${title}`,
      async (editor) => {
        /** Types on until the server has started to answer, which shows by `known`. */
        const rowsFor = async (file, text, keys, known) => {
          let rows;
          await editor.open(file, text);
          await serverReady(editor);
          const [line, column] = await editor.eval("[getline('.'), col('.')]");
          await editor.eventually(async () => {
            await editor.type("<Esc>");
            await editor.call("setline", ".", line);
            await editor.call("cursor", 0, column);
            await editor.type(`A${keys}`);
            rows = await settledRows(editor);
            return rows.some((row) => row.startsWith(known)) || rows;
          }, true);
          return rows;
        };
        await body(editor, rowsFor);
      },
      besideServer(menu, language, sprig),
    );

  test("typescript", "names come once, and before templates and marks", async (editor, rowsFor) => {
    const inside = (line) => `function f(users: string[]) {\n  const k = 1;\n  ${line}\n}`;
    let rows = await rowsFor("a.ts", inside("‸"), "users.pu", "push");
    assert.equal(rows[0], "push");
    assert.ok(!rows.includes(";"));
    await editor.type(ACCEPT[menu]);
    await editor.until("getline('.') =~# '^  users.push\\%((.*)\\)\\=$'");

    rows = await rowsFor("a.ts", inside("‸"), "users.fo", "forEach");
    assert.deepEqual(rows.slice(0, 1), ["forEach"]);
    assert.ok(rows.includes("for") && !rows.includes("forof"), rows.join());
    rows = await rowsFor("a.ts", inside("‸"), "users.for", "forEach");
    assert.deepEqual([rows[0], rows.lastIndexOf("for")], ["for", 0]);
    await editor.type(ACCEPT[menu]);
    await editor.until("getline(3) ==# '  for (const user of users) {'");
    await rowsFor("a.ts", inside("‸"), "console.lo", "log");
    await editor.type("g");
    await settledRows(editor);
    await editor.type(ACCEPT[menu]);
    await editor.eventually(() => settledRows(editor), []);
    assert.match(await editor.eval("getline('.')"), /^ {2}console\.log(\(\))?$/);

    rows = await rowsFor("a.ts", "const k = 1;\n‸", "const q = pars", "parseInt");
    assert.match(rows[0], /^parse(Int|Float)$/);
    assert.ok(!rows.includes(";"));
    rows = await rowsFor("a.ts", inside("‸"), "u", "undefined");
    assert.deepEqual(rows.filter((row) => row === "users"), ["users"]);

    // A statement that lacks its mark leaves Enter alone.
    await rowsFor("a.ts", inside("‸"), "users.pu", "push");
    await editor.type("sh(k)");
    await settledRows(editor);
    await editor.type("<CR>");
    await editor.until("getline(3) ==# '  users.push(k)' && line('.') == 4");

    await editor.write("tsconfig.json", "{}");
    for (const name of ["one", "two"]) await editor.write(`${name}.ts`, "export const zebra = 1;");
    rows = await rowsFor("b.ts", "export {};\n‸", "zebr", "zebra");
    assert.deepEqual(rows.filter((row) => row === "zebra"), ["zebra", "zebra"]);
  });

  test("python", "members come first, and the file adds its own", async (_, rowsFor) => {
    let rows = await rowsFor("a.py", 'by_name = {"a": 1}\n‸', "by_name.", "keys");
    assert.ok(rows.indexOf("if") > rows.indexOf("keys") && rows[0] !== "if", rows.join());
    rows = await rowsFor("a.py", 'by_name = {"a": 1}\n‸', "by_name.p", "pop");
    assert.equal(rows[0], "pop");

    const text = "from gone import Base\nclass T(Base):\n    def a(self):\n" +
      "        self.assertEqual(1, 1)\n        ‸";
    assert.equal((await rowsFor("a.py", text, "self.as", "assertEqual"))[0], "assertEqual");
    if (sprig !== true) return;
    const twice = "item_b = item_a = 1\nprint(item_b)\nitem_a += 1\nprint(item_b)\n‸";
    assert.equal((await rowsFor("a.py", twice, "print(it", "iter"))[0], "item_b");
  });

  test("python", "a pipeline that names lsp doubles no row", async (editor, rowsFor) => {
    await editor.lua(`require("sprig").setup({ completion = { python = "defaults.lsp" } })`);
    const rows = await rowsFor("a.py", "‸", "from coll", "collections");
    assert.deepEqual(rows.filter((row) => row === "collections"), ["collections"]);
  });

  test("c", "fields come first, even while sprig is stuck", async (editor, rowsFor) => {
    const text =
      "struct p { int x; int y; };\nint main(void) {\n    struct p pt = {1, 2};\n    ‸\n}";
    assert.deepEqual((await rowsFor("a.c", text, "pt.", "x")).slice(0, 2), ["x", "y"]);
    if (menu === "builtin") return;
    await editor.type("<Esc>");
    const pid = await backendPid(editor);
    process.kill(pid, "SIGSTOP");
    try {
      // With no timer to end a wait, the menu would never come.
      await editor.lua(`
        if package.loaded.cmp then require("cmp").setup({ performance = { fetching_timeout = 60000 } }) end
        local lib = package.loaded["blink.cmp.sources.lib"]
        if lib then lib.providers.sprig.config.timeout_ms = function() return 0 end end`);
      await editor.type("Omai");
      const isShown = `local cmp, blink = package.loaded.cmp, package.loaded["blink.cmp"]
        return cmp and cmp.visible() or blink and blink.is_menu_visible() or false`;
      await editor.eventually(() => editor.lua(isShown), true);
      assert.equal(await editor.eval("sprig#complete#is_idle()"), 0);
    } finally {
      process.kill(pid, "SIGCONT");
    }
  });
}
