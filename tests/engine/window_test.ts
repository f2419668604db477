import assert from "node:assert/strict";
import { ancestry } from "../../bench/ancestry.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import { View } from "../../denops/sprig/syntax/view.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { indentOf } from "../../denops/sprig/text/position.ts";
import { seeded, workspaceFor } from "../support/engine.ts";

/** `…` stands for a body of further statements. The first statement is one line. */
const braces = [
  "f(a);",
  "// note",
  "/* a\n b\n c */",
  "x = g(1,\n  2);",
  "if (a) {\n…\n} else {\n…\n}",
];
const PROGRAMS: Record<string, { top: string[]; inner: string[]; head?: string }> = {
  c: { top: ["void f(void) {\n…\n}", "#ifdef A\nint a;\n#endif"], inner: braces },
  java: { top: ["class A {\nint a;\nvoid f() {\n…\n}\nvoid g() {\n…\n}\n}"], inner: braces },
  php: {
    head: "<?php",
    top: ["function f() {\n…\n}"],
    inner: braces.map((s) => s.replace("x", "$x")),
  },
  typescript: {
    top: ["export function f() {\n…\n}", "class A {\nm() {\n…\n}\n}"],
    inner: [...braces, "run(() => {\n…\n})", "s = `a\n${b}\nc\nd\ne\nf\ng`;"],
  },
  python: {
    top: ["@a\ndef f():\n…", "class A:\n…"],
    inner: ["f(a)", "# note\nb", '"""a\nb\nc\nd\ne\nf\ng"""', "if a:\n…\nelse:\n…", "def g():\n…"],
  },
  ruby: {
    top: ["def f\n…\nrescue A\n…\nend", "class A\n…\nend"],
    inner: [
      "f(a)",
      "# note",
      "s = <<~A\nb\nc\nA",
      "a.each do |b|\n…\nend",
      "if a\n…\nelse\n…\nend",
    ],
  },
  lua: {
    top: ["local function f()\n…\n  return 1\nend"],
    inner: ["f(a)", "-- note", "if a then\n…\nelse\n…\nend", "t = {\n1,\n2,\n}"],
  },
  go: {
    head: "package a",
    top: ["func f() {\n…\n}"],
    inner: ["f(a)", "// note", "switch a {\ncase 1:\n…\ndefault:\n…\n}", "for {\n…\n}"],
  },
  rust: { top: ["fn f() -> u8 {\n…\n  a\n}"], inner: [...braces, "match a {\n_ => {\n…\n}\n}"] },
};

for (const [filetype, { top, inner, head = "" }] of Object.entries(PROGRAMS)) {
  Deno.test(`${filetype}: a window answers as a full parse does, under edits`, async () => {
    const random = seeded(11);
    const expand = (template: string, depth: number): string[] =>
      template.split("\n").flatMap((line) =>
        line !== "…" ? [line] : Array.from({ length: 2 + random(5) })
          .flatMap(() => expand(inner[depth > 2 ? 0 : random(inner.length)], depth + 1))
          .map((each) => "  " + each)
      );
    const lines = [head];
    while (lines.length < 400) lines.push(...expand(top[random(top.length)], 1));
    const document = new Document(lines, { filetype });
    const syntax = (await (await workspaceFor()).syntaxOf(document))!;

    let shown = 0;
    for (let round = 0; round < 40; round++) {
      await Scope.run(async (scope) => {
        // Statements come and go, and the background tree catches up only now and then.
        const simple = document.lines.flatMap((line, row) => line.trim() === inner[0] ? [row] : []);
        const row = simple[random(simple.length)];
        if (simple.includes(row + 1) && random(2)) document.splice(row, row + 1, []);
        else {
          const added = expand(inner[random(inner.length)], 3);
          document.splice(row, row, added.map((line) => indentOf(document.line(row)) + line));
        }
        if (round % 10 === 0) await syntax.whole(scope);

        const whole = View.of(syntax.language, document.lines, scope);
        assert(!whole.root.hasError);
        for (const line of [row, random(document.lines.length), random(document.lines.length)]) {
          const window = await syntax.window(scope, line);
          assert.equal(ancestry(window, line), ancestry(whole, line), `${line}:\n${window.text}`);
          shown += window.text.length / whole.text.length / 120;
        }
      });
    }
    document.close();
    assert(shown < 0.5, `windows hold ${shown} of the file`);
  });
}

Deno.test("a window is small and sound although an error above spoils the whole tree", async () => {
  const sound = (
    name: string,
  ) => [`export function ${name}(a) {`, ...Array(20).fill("  g(a)"), "}", ""];
  const lines = ["class A<in out B> { x = f({ (", "", ...["b", "c", "d", "e"].flatMap(sound)];
  const document = new Document(lines, { filetype: "typescript" });
  const syntax = (await (await workspaceFor()).syntaxOf(document))!;
  await Scope.run(async (scope) => {
    const alone = View.of(syntax.language, sound("d"), scope);
    const line = lines.indexOf(sound("d")[0]) + 10;
    assert.match(ancestry(await syntax.whole(scope), line)!, /ERROR/);
    for (const typed of ["  g(a)", "  if (a) { g([", "  g(a)"]) {
      document.splice(line, line + 1, [typed]);
      await syntax.whole(scope);
      const window = await syntax.window(scope, line);
      assert.match(window.text, /^export function d/);
      if (typed !== "  g(a)") continue;
      assert(!window.root.hasError && window.text.length < 100, window.text);
      assert.equal(ancestry(window, line), ancestry(alone, 10));
    }
  });
  document.close();
});
