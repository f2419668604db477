import { body, none, postfix } from "../../postfix/support.ts";

Deno.test("postfix, rust: a statement template takes the whole expression", async () => {
  await body("rust", "if a { b } else { c }.let‸", "let value‸ = if a { b } else { c };");
});

Deno.test("postfix, rust: a statement template is offered only where a statement can stand", async () => {
  await none("rust", "return a.while‸");
});

Deno.test("postfix, rust: an expression template takes the nearest operand", async () => {
  await body("rust", "quota.some‸", "Some(quota)‸");
  await body("rust", "assert!(a, vec![b.some‸]);", "assert!(a, vec![Some(b)‸]);");
  await body("rust", "if armed && slot.let‸ {}", "if armed && let Some(value‸) = slot {}");
});

Deno.test("postfix, rust: nothing is offered in comments, strings, imports, types or numbers", async () => {
  await none("rust", "if warm { fan() }.dbg‸ else { heat() }");
});

Deno.test("postfix, rust: parentheses are added only where precedence needs them", async () => {
  await postfix("rust", "fn f() { A { b }.if‸ }", "fn f() { if (A { b }) {\n  ‸\n} }");
});

Deno.test("postfix, rust: the compiler reads the result as the grammar does", async () => {
  await body("rust", "let ok = i.cast‸ < n;", "let ok = (i as usize‸) < n;");
});
