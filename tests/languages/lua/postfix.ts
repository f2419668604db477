import { absent, body, gives, none, postfix } from "../../postfix/support.ts";

Deno.test("postfix, lua: also one that is no statement by itself, or reads as another kind", async () => {
  await body("lua", "not a and b.if‸\ng()", "if not a and b then\n  ‸\nend\ng()");
  await body("lua", "if a then b.return‸ end", "if a then return b‸ end");
  await body("lua", "function(a)\n  g()\nend.return‸", "return function(a)\n  g()\nend‸");
  await body("lua", '"s".print‸', 'print("s")‸');
});

Deno.test("postfix, lua: a statement template is offered only where a statement can stand", async () => {
  await none("lua", "local x = a.if‸");
  await none("lua", "t = { a.if‸ }");
});

Deno.test("postfix, lua: a line that starts with a bracket is a statement of its own", async () => {
  await body("lua", "x = f\n(a or b).return‸", "x = f\nreturn (a or b)‸");
  await body("lua", "x = 1\n{ 1 }.var‸", "x = 1\nlocal value‸ = { 1 }");
});

Deno.test("postfix, lua: the receiver's text survives", async () => {
  await postfix(
    "lua",
    "function f(a) -- why\n  g()\nend.var‸",
    "local f = function(a) -- why\n  g()\nend‸",
  );
});

Deno.test("postfix, lua: the compiler accepts the result", async () => {
  await gives("lua", "local function f(a)\n  a.return‸\n  print(1)\nend", "do return a end");
  await absent("lua", "local function f(...)\n  print(...).try‸\nend");
  await absent("lua", "a.try‸");
});
