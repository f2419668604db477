import { absent, body, none } from "../../postfix/support.ts";

Deno.test("postfix, go: a statement template takes the whole expression", async () => {
  await body("go", "nil, err.return‸", "return nil, err‸");
});

Deno.test("postfix, go: also one that is no statement by itself, or reads as another kind", async () => {
  await body("go", "if !a.b {\n  c, d.return‸\n}", "if !a.b {\n  return c, d‸\n}");
});

Deno.test("postfix, go: a statement template is offered only where a statement can stand", async () => {
  await none("go", "if a.if‸; b {\n}");
});

Deno.test("postfix, go: parentheses are added only where precedence needs them", async () => {
  await absent("go", "func f() {\n  a, b.if‸\n}");
});
