import assert from "node:assert/strict";
import { everywhere, labels } from "../support/engine.ts";

const CASES: Record<string, [text: string, keywords: string][]> = {
  typescript: [
    ["export c‸\nconst a = 1;", "const class"],
    ["class A {\n  p‸\n}", "public private protected"],
    ["function f(a: s‸) {}", "string symbol"],
    ["function f() {\n  if (a) {} e‸\n}", "else enum"],
    ["function f() {\n  g();\n  e‸\n}", "enum"],
    ["function f() {\n  const r‸\n}", ""],
    ["function f() {\n  switch (a) {\n    c‸\n  }\n}", "case"],
    ["for (const a o‸) {}", "of"],
    ["x = a i‸", "in instanceof"],
    ["x = a.i‸", ""],
    ["// r‸", ""],
  ],
  lua: [
    ["function f()\n  g()\ne‸\n\nlocal a = 1", "end"],
    ["if a then\n  g()\n  e‸\nend", "else elseif end"],
    ["local a = n‸", "not nil"],
    ["g()\ne‸", ""],
  ],
  python: [
    ["def f():\n    if a:\n        g()\n    e‸", "elif else"],
    ["def f():\n    g()\n    e‸", ""],
    ["def f():\n    r‸", "raise return"],
    ["r‸", "raise"],
    ["for a in b:\n    c‸", "class continue"],
    ["c‸", "class"],
    ["x = a if b e‸", "else"],
  ],
  c: [
    ["void f() {\n  do {\n  } w‸\n}", "while"],
    ["void f() {\n  int x = s‸\n}", "sizeof"],
    ["void f() {\n  switch (a) {\n  d‸\n  }\n}", "default"],
  ],
  cpp: [["class A {\n  v‸\n};", "volatile void virtual"]],
  java: [["class A { void f()\n t‸\n {} }", "throws"]],
  c_sharp: [["class A {\n  p‸\n}", "public private protected partial"]],
  go: [
    ["package a\nfunc f() {\n  for a := r‸\n}", "range"],
    ["package a\nfunc f() {\n  switch a {\n  c‸\n  }\n}", "case"],
  ],
  rust: [["fn f() {\n  let m‸\n}", "mut"], ["fn f() {\n  let x = m‸\n}", "move match"]],
  ruby: [["if a\n  g\n  e‸\nend", "elsif else end"], ["a.each d‸", "do"]],
  php: [["<?php\n$a = n‸", "new null"]],
};

for (const [filetype, cases] of Object.entries(CASES)) {
  Deno.test(`keywords: in ${filetype}, those that can stand there and no others`, async () => {
    for (const [text, expected] of cases) {
      const found = await labels(filetype, text, { config: everywhere("keywords") });
      assert.equal(found.join(" "), expected, text);
    }
  });
}
