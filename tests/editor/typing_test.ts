/** The editor's own menu with sprig's real sources: what keys do beside it, and repeats. */

import assert from "node:assert/strict";
import { editorTest, keysOf } from "../support/editor.ts";
import { seeded } from "../support/engine.ts";

/** Types as a person does, slowly enough for the menu to open after each key. */
async function typeSlowly(editor, keys) {
  // Neovim answers nothing while it waits for the rest of a digraph.
  for (const key of keys.split(/(<C-K>..)/).flatMap((part, at) => at % 2 ? part : keysOf(part))) {
    await editor.burst(key);
    await editor.until("sprig#complete#is_idle()");
  }
}

/** By file: lines that make an indent script act. Each word also starts a longer one, for a menu. */
const LINES = {
  "a.lua": ["if a then", "else", "elseif b then", "end", "endpoint()", "repeat", "until a"],
  "a.py": ["if a:", "else:", "elif b:", "try:", "except A:", "return a"],
  "a.rb": ["if a", "else", "elsif b", "end", "begin", "rescue", "ensure", "when a"],
  "a.c": ["if (a)", "else", "go();", "switch (a) {", "case a:", "default:", "}"],
  "a.cpp": ["class A {", "public:", "if (a)", "else", "go();", "};"],
  "a.cs": ["if (a)", "else", "Go();", "{", "}"],
  "a.java": ["class A", "extends B {", "if (a)", "else", "go();", "}"],
  "a.js": ["if (a)", "else", "go();", "switch (a) {", "case a:", "}"],
  "a.ts": ["if (a)", "else", "go(", "rows)", "{", "}"],
  "a.go": ["switch a {", "case a:", "default:", "go()", "}"],
  "a.rs": ["fn f()", "where A: B", "if a {", "} else {", "}"],
  "a.php": ["if ($a)", "else", "go();", "switch ($a) {", "case 1:", "}"],
  "a.sh": ["if a", "then", "else", "fi", "while a", "do", "done"],
  "a.vim": ["if a", "else", "endif", "try", "catch", "endtry"],
  "a.r": ["if (a)", "else", "go()", "{", "}"],
  "a.sql": ["begin", "if a then", "else", "end"],
  "a.jl": ["if a", "else", "elseif b", "end"],
};
const KEYS = ["<Up><End>", "<Down><End>", "<BS>", "<C-K>e:", "<C-W>", "<C-D>", "", ""];

editorTest("typing gives the same text with the menu as without it", async (editor) => {
  const random = seeded(12);
  for (const [file, lines] of Object.entries(LINES)) {
    const words = [...new Set(lines.join(" ").match(/\w{2,}/g))].map((word) => `${word}_x`);
    const text = `${file === "a.php" ? "<?php\n" : ""}${words.join(";")};\n${
      lines[0]
    }\n‸\n\n\n\n\n`;
    const keys = "S" + Array.from({ length: 3 }, () => {
      const line = lines[1 + random(lines.length - 1)];
      return line + KEYS[random(KEYS.length)];
    }).join("<CR>") + "<Esc>";
    await editor.open(file, text);
    await typeSlowly(editor, keys);
    const withMenu = await editor.text({ cursor: true });
    await editor.open(file, text, { wait: false });
    await editor.command("let b:sprig = {'enabled': v:false}");
    await editor.burst(keys);
    assert.equal(withMenu, await editor.text({ cursor: true }), `${file}: ${keys}`);
  }
});

editorTest("an open menu leaves indenting, wrapping, arrows and digraphs alone", async (editor) => {
  const cases = [
    ["a.lua", "elsewhere()\nif a then\n    f()‸\nend", "oelse", "    f()\nelse‸\nend"],
    ["a.lua", "if a then\n    f()‸\nend", "oel<C-N><C-N><C-Y>", "    f()\nelseif‸\nend"],
    ["a.txt", "alpha\n‸\nomega", "ial<Up>!", "al!‸pha\nal\nomega"],
    ["a.txt", "alpha\n‸\nomega", "ial<Down>!", "alpha\nal\nom!‸ega"],
    ["a.txt", "alphabet\n‸", ":setl tw=8<CR>ione alphab", "one\nalphab‸"],
    ["a.txt", "alpha\n‸", ":set digraph<CR>iala<BS>:", "alä‸"],
  ];
  for (const [file, text, keys, end] of cases) {
    await editor.open(file, text);
    await typeSlowly(editor, keys);
    const result = await editor.text({ cursor: true });
    assert.ok(result.endsWith(end), `${keys} gave ${JSON.stringify(result)}`);
  }
});

editorTest("Enter expands a template, and gives the buffer's mapping back", async (editor) => {
  await editor.open("a.py", "‸");
  await editor.command("inoremap <buffer> <CR> <CR>#");
  await typeSlowly(editor, "iready.not<C-N><CR><CR>");
  await editor.expect("not ready\n#‸");
  await typeSlowly(editor, "<Esc>Sready.not<Plug>(sprig-accept)");
  await editor.expect("not ready\nnot ready‸");
});

editorTest("the menu and `.` work in and after a long run of insertions", async (editor) => {
  const lines = (text) => `${text}\n`.repeat(39) + text;
  await editor.open("a.py", lines("a = done"));
  await editor.burst("qq");
  await typeSlowly(editor, "A or some_long_name_of_a_flag<Esc>A.not<C-N><C-Y><Esc>jq");
  const accepted = await editor.eval("getline(1)");
  assert.match(accepted, /not some_long_name_of_a_flag$/);
  await editor.burst("39@q");
  await editor.expect(lines(accepted));

  await editor.open("b.py", lines("a = done"));
  await typeSlowly(editor, "A.not<C-N><C-Y><Esc>");
  await editor.burst(":2,$global/done/normal .<CR>");
  await editor.expect(lines("a = not done"));

  await editor.command("global/done/normal ob = 1", "global/done/normal A + 1");
  assert.deepEqual(await editor.request("lines"), lines("a = not done + 1\nb = 1").split("\n"));
  await editor.burst("Gosome_long_name_of_a_flag_or_two = done.no");
  await editor.accept("not");
  await editor.eventually(() => editor.eval("getline('$') =~# '= not done$'"), 1);
});

editorTest("`.` and macros repeat a template on the code where they run", async (editor) => {
  await editor.open("a.py", "a = ‸verbose\nb = quiet\nc = x == y\nd = done\ne = open");
  await typeSlowly(editor, "A.not<C-N><C-Y> or z<Esc>j.");
  await editor.expect("a = not verbose or z\nb = not quiet or ‸z\nc = x == y\nd = done\ne = open");
  await editor.type("u");
  assert.match(await editor.text(), /not verbose or z\nb = quiet\n/);

  await editor.burst("3Gqq");
  await typeSlowly(editor, "A.not<C-N><C-Y><Esc>jq");
  await editor.burst("2@q");
  await editor.expect("a = not verbose or z\nb = quiet\nc = x != y\nd = not done\ne = not open");

  await editor.open("b.py", "‸x = 1");
  await typeSlowly(editor, "oready.if<C-N><C-Y>go()<CR>stop()<Esc>");
  await editor.burst("gg.");
  const block = "\nif ready:\n    go()\n    stop()";
  await editor.expect(`x = 1${block}${block}`);

  await editor.open("c.py", "a = ‸True\nb = True\nc = True");
  await editor.burst("qq");
  await typeSlowly(editor, "i<Plug>(sprig-complete)");
  await editor.accept("toggle_boolean");
  await editor.type("<Esc>q");
  await editor.burst("2G0fT.");
  await editor.burst("3G0fT@q");
  await editor.expect("a = False\nb = False\nc = False");
  assert.deepEqual(await editor.messages(), []);
});
