import { absent, body, gives, none, postfix, readings } from "../../postfix/support.ts";

Deno.test("postfix, python: a statement template takes the whole expression", async () => {
  await body("python", "count > limit.if‸", "if count > limit:\n  ‸");
  await body("python", "a, b.return‸", "return a, b‸");
});

Deno.test("postfix, python: a statement template is offered only where a statement can stand", async () => {
  await none("python", "x = rows.if‸");
  await none("python", "f(rows.return‸)");
  await none("python", "if a: rows.if‸");
});

Deno.test("postfix, python: an expression template takes the nearest operand", async () => {
  await body("python", "total = price * rate.par‸", "total = price * (rate)‸");
  await body("python", "ok = a or b.not‸", "ok = a or not b‸");
  await body("python", 'f"{x.len‸}"', 'f"{len(x)‸}"');
});

Deno.test("postfix, python: the line may be unfinished", async () => {
  await body("python", "if f(a.not‸\n  g()", "if f(not a‸\n  g()");
});

Deno.test("postfix, python: not cancels a negation and flips an equality", async () => {
  await postfix("python", "a is not None.not‸", "a is None‸");
  await postfix("python", "not a in b.not‸", "a in b‸");
  await postfix("python", "a == b == c.not‸", "not a == b == c‸");
  await postfix("python", "a == b.else‸", "if a != b:\n  ‸");
  await postfix("python", "a and b.else‸", "if not (a and b):\n  ‸");
});

Deno.test("postfix, python: parentheses are added only where precedence needs them", async () => {
  await postfix("python", "x.not‸ + 1", "(not x)‸ + 1");
  await postfix("python", "a + b.null‸", "if a + b is None:\n  ‸");
  await postfix("python", "a or b.null‸", "if (a or b) is None:\n  ‸");
});

Deno.test("postfix, python: the receiver's text survives", async () => {
  await postfix(
    "python",
    'if a:\n  g("""a\n  b""",\n    2).try‸',
    'if a:\n  try:\n    g("""a\n  b""",\n      2)\n  except Exception‸:\n    raise',
  );
});

Deno.test("postfix, python: a suggested name is free", async () => {
  await gives(
    "python",
    'def f(user):\n  name = "kept"\n  user.name.var‸\n  return name',
    "user_name = user.name",
  );
  await gives("python", "def f(rows, row):\n  rows.for‸", "for item in rows:\n    ");
  await gives("python", "for row in a:\n  pass\nrows.for‸", "for row in rows:\n  ");
  await gives("python", "i = 0\nrows.fori‸", "for j in range(len(rows)):\n  ");
  await gives("python", "key = 1\nd.items().for‸", "for key2, value in d.items():\n  ");
});

Deno.test("postfix, python: a receiver has its prefix, and each reading is an item", async () => {
  await readings("python", "x = a + b.not‸", ["not a + b", "(not b)"]);
  await readings("python", "f(await load().len‸)", ["len(await load())"]);
});

Deno.test("postfix, python: a declaration goes above its statement", async () => {
  await body("python", "print(a, x + y.var‸)", "value‸ = x + y\nprint(a, value)");
  await none("python", "x = [f(a).var‸ for a in b]");
  await none("python", "while more().var‸:\n  pass");
  await none("python", "g(first(), second().var‸)");
});

Deno.test("postfix, python: the compiler accepts the result", async () => {
  await absent("python", "a, b.assert‸");
  await gives("python", "async def f(a):\n  return await a.await‸", "await (await a)");
  await absent("python", "def f(a):\n  return a.await‸");
  await absent("python", "if True: save().try‸");
  await absent("python", "class A:\n  a.return‸");
  await absent("python", "a.len‸ = 1");
});

Deno.test("postfix, python: an import is added once, in order", async () => {
  await postfix(
    "python",
    '"""Doc."""\nx = a.cast‸',
    '"""Doc."""\n\nfrom typing import cast\n\nx = cast(object‸, a)',
  );
  await postfix("python", "x = a.cast‸", "from typing import cast\n\nx = cast(object‸, a)");
  await postfix("python", "a.cast‸", "from typing import cast\n\ncast(object‸, a)");
  await postfix(
    "python",
    "from typing import (\n  Any,\n  cast,\n)\na.cast‸",
    "from typing import (\n  Any,\n  cast,\n)\ncast(object‸, a)",
  );
  await postfix(
    "python",
    "import os\nfrom re import sub\n\nfrom .b import c\na.cast‸",
    "import os\nfrom re import sub\nfrom typing import cast\n\nfrom .b import c\ncast(object‸, a)",
  );
});

Deno.test("postfix, python: a tuple is not raised", async () => {
  await none("python", "a, b.raise‸");
});
