import { body, postfix } from "../../postfix/support.ts";

Deno.test("postfix, javascript: a statement template takes the whole expression", async () => {
  await body("javascript", "count > 0.if‸", "if (count > 0) {\n  ‸\n}");
  await body("javascript", "(a || b).if‸", "if (a || b) {\n  ‸\n}");
});

Deno.test("postfix, javascript: also one that is no statement by itself, or reads as another kind", async () => {
  await body("javascript", "{a: 1}.const‸", "const value‸ = {a: 1}");
});

Deno.test("postfix, javascript: an expression template takes the nearest operand", async () => {
  await body("javascript", 'say("é🌱", größe.not‸);', 'say("é🌱", !größe‸);');
});

Deno.test("postfix, javascript: a line that starts with a bracket is a statement of its own", async () => {
  await body("javascript", "f()\n[1, 2].const‸", "f()\nconst value‸ = [1, 2]");
});

Deno.test("postfix, javascript: the receiver's text survives", async () => {
  await postfix("javascript", 'f("$1 \\\\ ${x} }").return‸', 'return f("$1 \\\\ ${x} }")‸');
  await postfix("javascript", "x = f(`a\nb\n`,\n).par‸", "x = (f(`a\nb\n`,\n))‸");
});

Deno.test("postfix, javascript: the compiler reads the result as the grammar does", async () => {
  await body(
    "javascript",
    "const all = seen\nseen || more.foreach‸",
    "const all = seen\n;(seen || more).forEach((item‸) => {\n  \n})",
  );
  await body("javascript", "async () => a.await‸ ** 2", "async () => (await a)‸ ** 2");
  await body(
    "javascript",
    "function* f(a) {\n  yield a.else‸\n}",
    "function* f(a) {\n  if (!(yield a)) {\n    ‸\n  }\n}",
  );
});
