import assert from "node:assert/strict";
import { at, labels } from "../support/engine.ts";
import { complete } from "../../denops/sprig/completion/complete.ts";
import { absent, postfix, templates } from "./support.ts";

const AROUND: Record<string, string> = {
  c: "void f() {\n§\n}",
  cpp: "void f() {\n§\n}",
  c_sharp: "class A { void F() {\n§\n} }",
  java: "class A { void f() {\n§\n} }",
  go: "func f() {\n§\n}",
  rust: "fn f() {\n§\n}",
  php: "<?php\n§",
};
const inFunction = (filetype: string, code: string) =>
  (AROUND[filetype] ?? "§").replace("§", () => code);
const body = (filetype: string, text: string, expected: string) =>
  postfix(filetype, inFunction(filetype, text), inFunction(filetype, expected));
const none = (filetype: string, text: string) => absent(filetype, inFunction(filetype, text));

Deno.test("a statement template takes the whole expression", async () => {
  await body("python", "count > limit.if‸", "if count > limit:\n  ‸");
  await body("python", "a, b.return‸", "return a, b‸");
  await body("go", "nil, err.return‸", "return nil, err‸");
  await body("typescript", "await loadCrate(7).const‸", "const crate‸ = await loadCrate(7)");
  await body("javascript", "count > 0.if‸", "if (count > 0) {\n  ‸\n}");
  await body("javascript", "(a || b).if‸", "if (a || b) {\n  ‸\n}");
  await body("rust", "if a { b } else { c }.let‸", "let value‸ = if a { b } else { c };");
  await body("java", "a instanceof B.return‸", "return a instanceof B;‸");
  await body("ruby", "a > b.if‸", "if a > b\n  ‸\nend");
});

Deno.test("also one that is no statement by itself, or reads as another kind", async () => {
  await body("lua", "not a and b.if‸\ng()", "if not a and b then\n  ‸\nend\ng()");
  await body("lua", "if a then b.return‸ end", "if a then return b‸ end");
  await body("lua", "function(a)\n  g()\nend.return‸", "return function(a)\n  g()\nend‸");
  await body("lua", '"s".print‸', 'print("s")‸');
  await body("c", "a * b.var‸", "int value‸ = a * b;");
  await body("cpp", "a < b.return‸", "return a < b;‸");
  await body("javascript", "{a: 1}.const‸", "const value‸ = {a: 1}");
  await body("c_sharp", "a is B b && c.return‸", "return a is B b && c;‸");
  await body("c_sharp", "if (a)\n{\n  false.return‸\n}", "if (a)\n{\n  return false;‸\n}");
  await body("c_sharp", "if (a.b)\n{\n  c.return‸\n}\nF();", "if (a.b)\n{\n  return c;‸\n}\nF();");
  await body("go", "if !a.b {\n  c, d.return‸\n}", "if !a.b {\n  return c, d‸\n}");
  await body("c_sharp", "if (a) b.return‸", "if (a) return b;‸");
});

Deno.test("a statement template is offered only where a statement can stand", async () => {
  await none("python", "x = rows.if‸");
  await none("python", "f(rows.return‸)");
  await none("python", "if a: rows.if‸");
  await none("typescript", "const f = () => x.if‸");
  await none("typescript", "for (let i = 0; i < a.if‸; i++) {}");
  await none("c", "x = y.var‸");
  await none("c", "return x.if‸");
  await none("c_sharp", "var x = a.if‸");
  await none("go", "if a.if‸; b {\n}");
  await none("lua", "local x = a.if‸");
  await none("lua", "t = { a.if‸ }");
  await none("ruby", "puts a.if‸");
  await none("rust", "return a.if‸");
});

Deno.test("an expression template takes the nearest operand", async () => {
  await body("python", "total = price * rate.par‸", "total = price * (rate)‸");
  await body("python", "ok = a or b.not‸", "ok = a or not b‸");
  await body("javascript", 'say("é🌱", größe.not‸);', 'say("é🌱", !größe‸);');
  await body("c", "x = -a->b[1].par‸;", "x = -(a->b[1])‸;");
  await body("c_sharp", "x = (a.b.par‸);", "x = ((a.b)‸);");
  await body("cpp", "send(parcel.move‸);", "send(std::move(parcel)‸);");
  await body("cpp", "Box a(b.mv‸);", "Box a(std::move(b)‸);");
  await body("php", "$a . $b->c().len‸;", "$a . count($b->c())‸;");
  await body("rust", "quota.some‸", "Some(quota)‸");
  await body("rust", "assert!(a, vec![b.some‸]);", "assert!(a, vec![Some(b)‸]);");
  await body("rust", "if armed && slot.let‸ {}", "if armed && let Some(value‸) = slot {}");
  await body("tsx", "<a b={c.not‸} />", "<a b={!c‸} />");
  await body("python", 'f"{x.len‸}"', 'f"{len(x)‸}"');
});

Deno.test("the line may be unfinished", async () => {
  await body("c_sharp", "  ReadProbe().va‸", "  var probe‸ = ReadProbe();");
  await body("c", "  ready(port).if‸\n  stop();", "  if (ready(port)) {\n    ‸\n  }\n  stop();");
  await body("c", "x.return‸\n*p = 1;", "return x;‸\n*p = 1;");
  await body("c_sharp", "a.return‸\nvar x = 1;", "return a;‸\nvar x = 1;");
  await body("c", "x.return‸;", "return x;‸");
  await body("c", "x.if‸ ;", "if (x) {\n  ‸\n}");
  await body("c", "free(p.par‸", "free((p)‸");
  await body("c", 'g(1, "a".par‸\n\nd.e = 1;', 'g(1, ("a")‸\n\nd.e = 1;');
  await body("cpp", "x = static_cast<int>(y.par‸)\nint z;", "x = static_cast<int>((y)‸)\nint z;");
  await body("cpp", "if (a != b.not‸\n{\n}", "if (a == b‸\n{\n}");
  await body(
    "ruby",
    "a = B.new(c.par‸\n\nd = e(%w(f g),\n  h)",
    "a = B.new((c)‸\n\nd = e(%w(f g),\n  h)",
  );
  await body("python", "if f(a.not‸\n  g()", "if f(not a‸\n  g()");
  await postfix("c", "void f() {\n  x.return‸", "void f() {\n  return x;‸");
});

Deno.test("a line that starts with a bracket is a statement of its own", async () => {
  await body("javascript", "f()\n[1, 2].const‸", "f()\nconst value‸ = [1, 2]");
  await body("lua", "x = f\n(a or b).return‸", "x = f\nreturn (a or b)‸");
  await body("lua", "x = 1\n{ 1 }.var‸", "x = 1\nlocal value‸ = { 1 }");
});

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
  await none("c", "int *p.‸");
  await none("c", "if (a).par‸ {}");
  await none("rust", "if warm { fan() }.dbg‸ else { heat() }");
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
