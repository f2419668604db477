import { absent, body, gives, postfix, readings } from "../../postfix/support.ts";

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

Deno.test("postfix, javascript: a suggested name is free", async () => {
  await gives(
    "javascript",
    "function f(name, user) {\n  user.name.const‸;\n}",
    "const userName = user.name;",
  );
});

Deno.test("postfix, javascript: a receiver has its prefix, and each reading is an item", async () => {
  await readings("javascript", "async () => await load().len‸", ["(await load()).length"]);
  await readings("javascript", "g(x + y.par‸)", ["(y)", "(x + y)"]);
  await readings("javascript", "g(a && b.not‸)", ["!b", "!(a && b)"]);
  await readings("javascript", "g(() => x = y.par‸)", ["(y)"]);
});

Deno.test("postfix, javascript: the compiler accepts the result", async () => {
  await gives(
    "javascript",
    'e = require("events").EventEmitter.new‸;',
    'new (require("events").EventEmitter)()',
  );
  await absent("javascript", "if (a) b.if‸\nelse c();");
  await absent("javascript", "if (a) a.toFixed().const‸;");
  await gives("javascript", "if (a) f()\ng().const‸", "const value = g()");
  await absent("javascript", "function f(p) {\n  return p.await‸;\n}");
  await absent("javascript", "async function f(ps) {\n  ps.map((p) => p.await‸);\n}");
  await absent("javascript", "a.b.not‸--");
});
