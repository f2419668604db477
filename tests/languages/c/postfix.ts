import { body, none, postfix } from "../../postfix/support.ts";

Deno.test("postfix, c: also one that is no statement by itself, or reads as another kind", async () => {
  await body("c", "a * b.var‸", "int value‸ = a * b;");
});

Deno.test("postfix, c: a statement template is offered only where a statement can stand", async () => {
  await none("c", "x = y.while‸");
  await none("c", "return x.if‸");
});

Deno.test("postfix, c: an expression template takes the nearest operand", async () => {
  await body("c", "x = -a->b[1].par‸;", "x = -(a->b[1])‸;");
});

Deno.test("postfix, c: the line may be unfinished", async () => {
  await body("c", "  ready(port).if‸\n  stop();", "  if (ready(port)) {\n    ‸\n  }\n  stop();");
  await body("c", "x.return‸\n*p = 1;", "return x;‸\n*p = 1;");
  await body("c", "x.return‸;", "return x;‸");
  await body("c", "x.if‸ ;", "if (x) {\n  ‸\n}");
  await body("c", "free(p.par‸", "free((p)‸");
  await body("c", 'g(1, "a".par‸\n\nd.e = 1;', 'g(1, ("a")‸\n\nd.e = 1;');
  await postfix("c", "void f() {\n  x.return‸", "void f() {\n  return x;‸");
});

Deno.test("postfix, c: nothing is offered in comments, strings, imports, types or numbers", async () => {
  await none("c", "int *p.‸");
  await none("c", "if (a).par‸ {}");
});

Deno.test("postfix, c: parentheses are added only where precedence needs them", async () => {
  await postfix("c", "int x = p.deref‸->y;", "int x = (*p)‸->y;");
});

Deno.test("postfix, c: the compiler reads the result as the grammar does", async () => {
  await body("c", "return 4/p.deref‸ - 2;", "return 4/(*p)‸ - 2;");
});
