import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("vim", "let a = ‸[1, 2]", "let a = [\n      \\ 1,\n      \\ 2,\n      \\ ]");
toggle.toggles(
  "vim",
  "‸let a = {'b': 1, 'c': [2, 3]}",
  "let a = {\n      \\ 'b': 1,\n      \\ 'c': [2, 3],\n      \\ }",
);
toggle.toggles(
  "vim",
  "let a = {\n      \\ 'c': ‸[2, 3],\n      \\ }",
  "let a = {\n      \\ 'c': [\n      \\   2,\n      \\   3,\n      \\ ],\n      \\ }",
);
toggle.toggles("vim", "let a = #‸{b: 1}", "let a = #{\n      \\ b: 1,\n      \\ }");
toggle.toggles("vim", "call f‸(a, b)", "call f(\n      \\ a,\n      \\ b\n      \\ )");
toggle.toggles(
  "vim",
  "function! F‸(a, b) abort\nendfunction",
  "function! F(\n      \\ a,\n      \\ b\n      \\ ) abort\nendfunction",
);
toggle.toggles("vim", "if a ‸&& b\nendif", "if a\n      \\ && b\nendif");
toggle.toggles("vim", "let a = b ‸? c : d", "let a = b\n      \\ ? c\n      \\ : d");
toggle.toggles("vim", "let a = b‸->c()->d()", "let a = b\n      \\ ->c()\n      \\ ->d()");
toggle.refused("vim", 'let a = ‸[\n  "\\ b\n  \\ 1]', "it would join across a line comment");
toggle.gives("vim", "let a = ‸[b\n  \\.c]", "let a = [b.c]");
toggle.gives("vim", "let x = 'a' ‸. b", "let x = 'a'\n      \\ . b");
