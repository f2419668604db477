import assert from "node:assert/strict";
import { complete } from "../../denops/sprig/completion/complete.ts";
import { at, labels } from "../support/engine.ts";
import { absent, body, inFunction, none, postfix, templates } from "./support.ts";

Deno.test("a chain may be spread over lines", async () => {
  const chain = "laps\n    .iter()\n    .count()";
  await body("rust", `  ${chain}.let‸`, `  let count‸ = ${chain};`);
  await body("rust", `  ${chain}\n    .let‸`, `  let count‸ = ${chain};`);
  await body("javascript", "a\n  .b() // why\n  .return‸", "return a\n  .b()‸ // why");
  await none("javascript", "f(a // why\n  .par‸)");
});

Deno.test("a receiver is whole though the window leaves lines of it out", async () => {
  const call = `g(() => {\n${"  step();\n".repeat(150)}})`;
  await postfix("javascript", `${call}.return‸\nh();`, `return ${call};‸\nh();`);
});

Deno.test("nothing is offered in comments, strings, imports, types or numbers", async () => {
  for (
    const [filetype, ...texts] of [
      ["python", "# see rows.if‸", "from pkg.if‸", "import os.‸", '"rows.if‸"', 'x = "rows.len‸'],
      ["python", "def f(x: List.‸): pass", "x: List[a.‸] = 1", "def f.‸", "a.le‸ngth"],
      ["javascript", "const n = 1.‸", "x = 3.1‸", "a?.‸", "[...‸", "console.log‸", "/a.‸/"],
      ["typescript", "let a: B.‸", "a as B.‸", "f<B.‸>()", 'import a from "a".‸'],
      ["c", "#include <stdio.‸", "float f = 1.‸", "struct a s = { 1,\n  .‸", "void f(int a.‸) {}"],
      ["cpp", "std::vector<A.‸> a;", "// fn‸", "void f() { a.fn‸ }"],
      ["c_sharp", "using System.‸", "namespace A.‸", "class A { System.‸ x; }"],
      ["go", "func f(a http.‸) {}", "var a http.‸", "type A struct {\n  b http.‸\n}"],
      ["java", "import java.util.‸", "class A { List.‸ }", "class A { void f() { Map.‸ x; } }"],
      ["rust", "use a.‸", "fn f() { for i in 0..‸ }", "fn f() { let a: Vec.‸ = 1; }"],
      [
        "lua",
        "function M.‸",
        "function M.‸.f() end",
        "if a then return.‸ end",
        "break.‸",
        "x = a ..‸",
      ],
      ["php", "<?php\nuse A.‸"],
    ]
  ) {
    for (const text of texts) await absent(filetype, text);
  }
  assert.deepEqual(await templates("c", inFunction("c", "1.f‸")), []);
});

Deno.test("a template ranks first only when its whole name is typed", async () => {
  const config = {
    completion: { default: ["pipeline", ["combine", "postfix", "buffer"], "fuzzy"] },
  };
  const menu = (typed: string) => labels("python", `length\nrows.${typed}‸`, { config });
  assert.deepEqual(await menu("le"), ["length", "len"]);
  assert.deepEqual(await menu("len"), ["len", "length"]);
});

Deno.test("nothing is parsed where no template's name is typed", async () => {
  const config = { completion: { default: "postfix" } };
  for (const text of ["rows‸", "rows.zz‸", "rows + ‸"]) {
    await at("python", text, async (place) => {
      Object.defineProperty(place.tree!.view, "root", { get: () => assert.fail("it parsed") });
      assert.deepEqual(await complete(place, { manual: false, menu: "builtin" }), []);
    }, { config });
  }
});

Deno.test("templates work in embedded code", async () => {
  await postfix("markdown", "> ```python\n> a.if‸\n> ```", "> ```python\n> if a:\n>   ‸\n> ```");
  await postfix(
    "html",
    "<script>\n  f();\n  getRows().const‸\n</script>",
    "<script>\n  f();\n  const rows‸ = getRows();\n</script>",
  );
});

Deno.test("each reading's row shows what it takes, and a bare dot has only the first", async () => {
  const details = async (typed: string) =>
    (await templates("python", `f(x + y.${typed}‸)`)).filter(({ label }) => label === "par")
      .map(({ detail }) => detail);
  assert.deepEqual(await details("p"), [
    "y · Put it in parentheses",
    "x + y · Put it in parentheses",
  ]);
  assert.deepEqual(await details(""), ["Put it in parentheses"]);
});
