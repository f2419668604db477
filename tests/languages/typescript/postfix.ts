import { absent, body, gives, none, postfix, readings } from "../../postfix/support.ts";

Deno.test("postfix, typescript: a statement template takes the whole expression", async () => {
  await body("typescript", "await loadCrate(7).const‸", "const crate‸ = await loadCrate(7)");
});

Deno.test("postfix, typescript: a statement template is offered only where a statement can stand", async () => {
  await none("typescript", "const f = () => x.if‸");
  await none("typescript", "for (let i = 0; i < a.if‸; i++) {}");
});

Deno.test("postfix, typescript: not cancels a negation and flips an equality", async () => {
  await postfix("typescript", "const shown = !muted.not‸", "const shown = muted‸");
  await postfix("typescript", "x = a && b === c.not‸", "x = a && b !== c‸");
  await postfix("typescript", "x = a < b.not‸", "x = !(a < b)‸");
  await postfix("typescript", "x = !(a || b).not‸", "x = a || b‸");
  await postfix("typescript", "x = c && !(a || b).not‸", "x = c && (a || b)‸");
  await postfix("typescript", "x = (a == b).not‸", "x = a != b‸");
});

Deno.test("postfix, typescript: parentheses are added only where precedence needs them", async () => {
  await postfix("typescript", "get(u).await‸.json()", "(await get(u))‸.json()");
  await postfix("typescript", "1 + get(u).await‸", "1 + await get(u)‸");
  await postfix("typescript", "x.cast‸.y", "(x as unknown‸).y");
  await postfix("typescript", "f(x.cast‸)", "f(x as unknown‸)");
});

Deno.test("postfix, typescript: a template follows the receiver's type", async () => {
  await gives(
    "typescript",
    "function f(ages: Map<string, number>) {\n  return ages.len‸;\n}",
    "ages.size",
  );
  await absent("typescript", "function f(n: number) {\n  n.for‸\n}");
});

Deno.test("postfix, typescript: a receiver has its prefix, and each reading is an item", async () => {
  await readings("typescript", "const r = x as Foo.par‸;", ["(x as Foo)"]);
});

Deno.test("postfix, typescript: a declaration goes above its statement", async () => {
  await postfix(
    "typescript",
    "f();\nconst r = g(x + y.const‸);",
    "f();\nconst value‸ = x + y;\nconst r = g(value);",
  );
  await readings("typescript", "g(x + y.let‸)", [
    "let value = x + y\ng(value",
    "let value = y\ng(x + value",
  ]);
  await gives("typescript", "r = a && f().const‸;", "const value = a && f();\nr = value");
  await absent("typescript", "const r = () => f().const‸;");
});
