import { body, none, postfix } from "../../postfix/support.ts";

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
